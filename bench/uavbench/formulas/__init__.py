"""Random missions with formulas, each drawn around a known plan and written in equivalent forms."""
