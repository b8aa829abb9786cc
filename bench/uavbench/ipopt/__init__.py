"""The peer for missions with formulas: CasADi and IPOPT, as a careful user would write them.

The problem is scaled, has exact sparse derivatives, and is built once for all its starts.
python -m uavbench.ipopt NAME PLAN.json solves one of missions.py's problems.
"""
