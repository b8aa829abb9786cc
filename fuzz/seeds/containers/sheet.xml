<worksheet><sheetData>
<row r="2"><c r="B2" t="inlineStr"><is><t>x</t></is></c><c t="str"><f>"y"</f><v>y</v></c></row>
<row r="3"><c r="B3"><v>10.5</v></c><c><f>B3*2</f><v>21</v></c><c t="b"><v>1</v></c></row>
</sheetData></worksheet>
