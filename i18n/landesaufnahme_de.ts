<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
  <context>
    <name>Landesaufnahme</name>
    <message>
      <location filename="../core/geodesy/arc_measurement.py" />
      <source>An arc needs a positive length and two different latitudes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/geodesy/arc_measurement.py" />
      <source>These arcs fit no flattened ellipsoid: a degree must be longer nearer the pole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/geodesy/ellipsoid.py" />
      <source>An ellipsoid needs a positive axis and a flattening from 0 to 1/50.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/geodesy/gauss_series.py" />
      <source>The exponent α must lie between 1 and a/b.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/geodesy/gauss_sphere.py" />
      <source>The normal latitude must lie between −90° and 90°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>“{text}” has minutes or seconds of 60 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>“{text}” is too large for a latitude or longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>“{text}” is not an angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>The sign and the directions in “{text}” contradict each other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>{problem} The candidates are {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>As far as the table knows, sheet {sheet} was never published.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>The name in “{text}” is not in the table, but resembles {old}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>“{text}” is read by today's number, as {new}. The old number {number} is {old}: write “alt {number}” for that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>{number} is read as the old number of {old}; write {label} for {new}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>{number} is read as the old number of {old}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>{ambiguity} The other coordinates do not settle it: set the decimal mark (DECIMAL).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>The cell is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” is a longitude, but stands in the column of latitudes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” is a latitude, but stands in the column of longitudes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” counts from Greenwich, but the system (SYSTEM) from Ferro.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” counts from Ferro, but the system (SYSTEM) from Greenwich.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/file_names.py" />
      <source>{problem} Set SHEET, or rename the file; the candidates are {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/file_names.py" />
      <source>{problem} Set SHEET, or put the sheet's number into the file's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>Only one catalogue gives the name in “{text}” to {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The number in “{text}” may be a year or a serial number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names a series or scale that is not among ours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names several quadrants.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names no sheet of the series {series}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The number and the name in “{text}” contradict each other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” has no valid quadrant, which is up to three digits from 1 to 4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” does not say which state's Flurkarte it is; set SERIES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>By its form, “{text}” is taken to be {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” only resembles the name of a sheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>Several sheets bear the name in “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names several sheets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” is taken to be {sheets}, but the table lacks its addition.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>By another spelling or catalogue, “{text}” could also be {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” is {sheets}, but the table does not confirm its other number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The numbers in “{text}” belong to different sheets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” is {sheets}, unless its number is a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The table has no numbers with a letter, as in “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>Numbers that could be old or new are read as new: {count} others in the column can only be new, and none only old. NUMBERING overrides this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>Numbers that could be old or new are read as old: {count} others in the column can only be old, and none only new. NUMBERING overrides this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>{problem} Some letters are lost: set the input layer's encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>A quadrant or “TK25” makes “{text}” a new number among old ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>“{text}” can be an old or a new number; set NUMBERING, or add the name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>“{text}” could also be an old number that the table cannot place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>The table has no sheet with the old number in “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>No sheet was published with the new number in “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>The name in “{text}” resembles that of the number's other reading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/coordinate_columns.py" />
      <source>Both column {first} (“{first_name}”) and column {second} (“{second_name}”) could hold {axis}: set the columns (X_FIELD, Y_FIELD) to a header or a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>The columns for x and y (X_FIELD, Y_FIELD) are the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>The list is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>The columns for x and y (X_FIELD “{x}”, Y_FIELD “{y}”) were not found in the list, which begins with “{row}”: give each as its header or its number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>No header names the coordinates (such as x and y, Hochwert and Rechtswert, or Breite and Länge) in the list, which begins with “{row}”: set the columns (X_FIELD, Y_FIELD) to a header or a number, and if need be the separator (SEPARATOR).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The file “{name}” cannot be read: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>A list can have at most {rows} rows and {columns} columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The decimal mark is “{mark}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Comments and repeated headers, left out: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The list has no rows below its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Line {line}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Both point and comma occur as decimal marks; each number is read by its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The header is in line {line}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>There is no header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Titles: {titles}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>{axis} is read from column {number}, “{header}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>{axis} is read from column {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>As its header states, {axis} is multiplied by {factor}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Coordinates could also be in {headers}; to use those, set the columns (X_FIELD, Y_FIELD).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row stands above the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The spaces in this row do not mark off exactly two readable coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row is a total, not a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row only numbers the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The header in line {line} has other columns than the first: import the rows below it from a file of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row has {found} cells instead of {expected}, so a name or number in it may contain the separator; if not, give the columns by number (X_FIELD, Y_FIELD).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The column “{header}” holds plane coordinates, but the system (SYSTEM) is geographic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” names another prime meridian than the system (SYSTEM) has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” names a unit that cannot be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The column “{header}” holds angles, but the system (SYSTEM) is not geographic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” counts north or east, but the axes of the system (SYSTEM) do not: if the column does hold the system's x or y, set it (X_FIELD, Y_FIELD).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” names another unit than the one in use: set the unit (UNIT).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The column “{header}” is in metres: set the unit (UNIT).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>Line {line} (“{title}”) names another prime meridian than the system (SYSTEM) has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>Line {line} (“{title}”) names another unit than the one in use (UNIT).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The title “{title}” suggests the system {named}, but the system (SYSTEM) is {chosen}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by tabs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by commas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by “{separator}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, in columns parted by spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Only worksheet “{sheet}” was read. There are also lists in {others}: set the worksheet (WORKSHEET) to import them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read worksheet “{sheet}” of the {format} workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>There is no worksheet “{sheet}” (WORKSHEET), only {others}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file is neither text nor an XLSX or ODS workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file is only partly UTF-8; the rest was read as Windows-1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file was read as {encoding}, which may be wrong: if names look garbled, set the encoding (ENCODING), such as Windows-1250 for Polish or Czech.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>Line {line} is too long for a row of a list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file is not {encoding} throughout: set the encoding (ENCODING).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>Line {line} is not {encoding}: check the encoding (ENCODING).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>“{encoding}” is not a known encoding (ENCODING).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>The file is an old or password-protected Excel workbook: save it as XLSX, ODS or CSV without a password.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>The workbook is too large: save the list as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>The file is damaged, or not an XLSX or ODS workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>GDAL cannot read row {row} of the workbook: save the list as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/numbers.py" />
      <source>“{text}” can be a decimal fraction or {whole} with a thousands separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/numbers.py" />
      <source>“{text}” cannot be read with “{mark}” as the decimal mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/pairs.py" />
      <source>“{text}” cannot be read as two coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/notation/sheet_numbers.py" />
      <source>No catalogue attests the old number of {sheet}; check the sheet's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>outside the series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Bessel, Ferro</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Bessel, Greenwich</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Double projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Gauss-Krüger</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Convergence, scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>in the double projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Gauss sphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>not in the catalogues</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>nearest origin: {system}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>This place lies far outside the system's region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>on the survey's own ellipsoid and origin; not DHDN</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>The BeTA2007 grid is not installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Extrapolated here: may be 6 m off, or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Datum shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>“{text}” is neither a pair of coordinates nor a known sheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>“{text}” is no place on earth in any system.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>This lies far outside the old surveys; check the system and the order of x and y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>Move the map to the rough location first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>{km:.1f} km: {reading}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>The Württemberg survey's own latitude and longitude: {angles}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/query/preferences.py" />
      <source>Give the custom origin with its prime meridian, as in 52°30′ 31°00′ Ferro.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/files.py" />
      <source>{path} cannot be written ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/fit.py" />
      <source>CORNERS must be four pixel positions x,y;x,y;x,y;x,y with decimal points, in the order north-west, north-east, south-east, south-west.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/fit.py" />
      <source>A corner lies outside the scan, which has {width} × {height} pixels, counted from the top left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/fit.py" />
      <source>Two of the corners lie too close together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>There are no scans in {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The result would overwrite the scan {path}; choose another OUTPUT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The run was cancelled before this scan was done.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The scan could not be processed ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The folder {folder} does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/frame.py" />
      <source>BOUNDS is no place on earth in {crs}: check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/frame.py" />
      <source>BOUNDS must be the west, east, south and north edge of one sheet, at most {limit}° across.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>Target CRS: {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>{path} is the scan itself, which is never changed; choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>Two outputs have the same name, {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>The result is a GeoTIFF, so the name in OUTPUT must end in .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/mosaic.py" />
      <source>Before GDAL 3.3 a mosaic ignores masks, so each sheet hides a rim of the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/mosaic.py" />
      <source>{path} cannot be read for the mosaic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/find.py" />
      <source>The picture is too small to show a neatline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/find.py" />
      <source>No frame of four long lines was found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>Four corners are needed, each with a finite x and y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>The corners do not run clockwise round the sheet: give them in the order north-west, north-east, south-east, south-west.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>The frame is {found:.3f} times as wide as it is high, but this sheet is {true:.3f} times: check the series and the sheet, and that north is at the top.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>The frame is out of square by {angle:.1f}°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>One corner is out of place by {percent:.1f} % of the sheet's size, judged by the other three.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the northern edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the eastern edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the southern edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the western edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the northern edge may not be the neatline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the eastern edge may not be the neatline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the southern edge may not be the neatline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the western edge may not be the neatline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>A corner of the frame lies outside the scan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The map begins inside the frame that was found, which may be the outer frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>Only the heavy outer frame was found, and no neatline inside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The frame is {percent:.1f} % larger than the sheet should be at the scan's resolution, so it may be the outer frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>The sheet cannot be drawn in {crs}; choose another TARGET_CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>The frame is not on DHDN: PROJ takes it from {source} to {target}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>PROJ knows no datum shift from {source} to {target}: the sheet may lie some hundred metres off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>BOUNDS lies outside the area in which {crs} was used: check its CRS, and whether the longitudes count from Ferro or from Greenwich.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/record.py" />
      <source>{path} was written by a later release of Landesaufnahme; update the plugin, or choose another OUTPUT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/review.py" />
      <source>The review picture {path} cannot be written ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {name} is truncated or damaged ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {path} does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {path} cannot be opened ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The file {name} cannot be read: it is truncated or damaged, or no TIFF, JPEG, PNG, JPEG 2000 or GIF picture.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {name} is too large: it has {width} × {height} pixels, and the limit is {limit} million.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scans/warp.py" />
      <source>The scan {name} cannot be warped ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Übersichtskarte 1:300 000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Degree cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Flurkarte Bavaria</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>There is no series “{series}”; choose one of {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Among the series, REFINEMENT serves only the Flurkarten.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/numbering.py" />
      <source>No list of this series is at hand: “published” gives the cells that hold a Messtischblatt or a sheet of the Karte des Deutschen Reiches.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/numbering.py" />
      <source>No list of the printed Flurkarten is at hand: the index fills the box round the state.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/selection.py" />
      <source>No published sheet of {series} touches the extent; try the coverage “all”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/selection.py" />
      <source>The extent lies outside the series {series}, which reaches from {west:.1f}° to {east:.1f}° east of Greenwich and from {south:.1f}° to {north:.1f}° north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{series} has no sheet “{label}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{sheet} (old {number})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{sheet} (old {number}, interpolated)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{sheet} (old {number}, inferred)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>A quadrant is up to three digits from 1 to 4, and “{quadrant}” is not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Gauss double projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Bessel, from Ferro</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Bessel, from Greenwich</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>There is no system “{system}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>ORIGIN serves only soldner-custom and double-projection-custom.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>A geographic system is in degrees; leave UNIT as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>ZONE serves only gauss-krueger, and runs from 2 to 8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>This needs a Soldner system, and {system} is none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The Württemberg survey is tied to DHDN by its origin alone, to ±20 m; its axis may be turned by 15.6″, which is 8 m in 100 km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Soldner Bavaria</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The Bavarian survey is tied to DHDN by its origin alone. The tie is unchecked: the error of its orientation is not known, and grows with distance from Munich.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The Baden survey is tied to DHDN by its origin alone, which is known to 1″ (±30 m). Its orientation is unchecked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The system {system} needs an ORIGIN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>ORIGIN is no place on earth; give it as longitude, latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Soldner, custom origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Double projection, custom origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>better than 1 m in today's Germany</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>about 3 m in today's Germany</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>about 2 m in the eastern German states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>There is no datum shift “{shift}”; choose one of {shifts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>The BeTA2007 grid (de_adv_BETA2007.tif) is not installed; install it, or choose the datum shift “auto”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>{method} (accuracy: {accuracy})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>Datum shift DHDN ↔ ETRS89: {method}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>The BeTA2007 grid is not installed, so the shift falls back to EPSG:1776.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>At the edge of BeTA2007 (15°40′ E, 55°18′ N) the shift steps by 2–3 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>Outside today's Germany the datum shift is an extrapolation: the German parameter sets differ there by up to 6 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/extent.py" />
      <source>The extent has a coordinate that is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/extent.py" />
      <source>The extent cannot be transformed. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>Gauss-Krüger, zone {zone}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>x (northing, Hochwert)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>y (easting, Rechtswert)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>A Gauss-Krüger layer needs one zone; set ZONE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>The point lies outside the Gauss-Krüger zones 2 to 8 (4°30′ to 25°30′ E).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>The Rechtswert {y:.10g} does not begin with a zone digit from 2 to 8; if the digit was left off, set ZONE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/grid.py" />
      <source>The spacing must be greater than zero, and is {spacing:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/grid.py" />
      <source>The extent lies far outside the region of {system}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>x and y swapped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>sign of x turned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>sign of y turned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>both signs turned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>zone digit left off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>The roughness of the location must be greater than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>These figures are no place on earth in any system.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/layer_conversion.py" />
      <source>A CRS cannot hold the refinement's rotation: QGIS will show the result {metres:.1f} m off for every 100 km from the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/layer_conversion.py" />
      <source>The layer says that it is in {crs}; its coordinates are read as {system}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>There is no method “{method}”; choose one of {methods}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>The method “{method}” is for Soldner systems, and {system} is none; set METHOD to “exact”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>Method: the series of Jordan §78.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>Method: Bohnenberger's polynomials, with the printed coefficients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>Method: Bohnenberger's polynomials, derived for this system's origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>A coordinate is not a number (NaN or infinite).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The point lies outside the area in which {crs} is defined.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The BeTA2007 grid does not reach this place; choose the datum shift “auto”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>No datum shift is needed: the CRS “{crs}” is on DHDN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The CRS {crs} is on Bessel but names no known datum; it is taken as DHDN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>PROJ knows no shift between ETRS89 and the datum of {crs}: positions may be some hundred metres off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The latitude {value:g}° is not between −90° and 90°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The longitude {value:g}° is not between −360° and 360°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The result is on DHDN and lies east of today's Germany, where QGIS and GDAL may show it without any datum shift, up to 260 m off. To lay it over modern maps, have this plugin write it in a modern CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>x and y may be swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The signs may be turned: this system has {x} and {y}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The system may have the wrong origin, or the wrong unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The layer's axes may be swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The system may have the wrong origin, or the layer the wrong CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The system may have the wrong origin; the nearest is {system}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>Points far outside the region of {system}: {count}. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The longitudes may count from Ferro, not Greenwich.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The longitudes may count from Greenwich, not Ferro.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/proj.py" />
      <source>Datum shifts, Gauss-Krüger and extents need GDAL's Python package, osgeo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/proj.py" />
      <source>“{crs}” is not a geographic or projected CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/proj.py" />
      <source>PROJ cannot set up the transformation for this CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>x (north)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>x (south)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>y (east)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>y (west)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>{system} is refined by {north:.2f} m north, {east:.2f} m east and {rotation:.2f}″ clockwise, and is as accurate as the control points behind that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/refinement.py" />
      <source>A refinement is three numbers with decimal points, as in 3.2,-1.5,15.6: metres north, metres east and arc seconds clockwise. “{text}” is not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>degree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>The point is too far from the origin of {system}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>x = {x:.10g}, y = {y:.10g} is no place on earth in {system}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>Longitude (Ferro)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>Longitude (Greenwich)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>metre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Prussian Rute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Prussian foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Prussian decimal foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Württemberg foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Bavarian Rute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Bavarian foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Baden Rute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>There is no unit “{unit}”; choose one of {units}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Add sheet number and name (Messtischblatt and other series)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Gives each feature the number, name and old number of the sheet that it lies on. A point on an edge belongs to the sheet north or east of it. A line or an area gets the sheet of one point on it.

A feature outside the series keeps its row, with empty values, and the log says so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>with two quadrant levels, a find near Teltow gets 3545/44.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>With sheet numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>A feature with several vertices gets the sheet of one point on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Sheet name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Old number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>The place lies outside the series {series}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Rows without a sheet: {count}. They are kept, with empty values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/algorithm.py" />
      <source>Historical coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/algorithm.py" />
      <source>Map sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/algorithm.py" />
      <source>Scans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/algorithm.py" />
      <source>Geodesy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/algorithm.py" />
      <source>Cancelled: the results are incomplete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/algorithm.py" />
      <source>Example: {example}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/coordinate_fields.py" />
      <source>x field (abscissa, Hochwert or latitude)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/coordinate_fields.py" />
      <source>y field (ordinate, Rechtswert or longitude)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/coordinate_fields.py" />
      <source>The input has no field “{field}” ({name}); it has: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/fields.py" />
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>Ellipsoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>Semi-major axis or radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>For “custom” and “sphere”. The default sphere has the surface of Bessel's ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>Inverse flattening (1/f)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>For “custom”: 50 or more, or 0 for a sphere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>A custom ellipsoid needs AXIS and INVERSE_FLATTENING.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>AXIS and INVERSE_FLATTENING serve the ELLIPSOID “custom”, and AXIS also “sphere”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>Ellipsoid “{name}”: a = {a:.3f} m, 1/f = {inverse:.7f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>Sphere of radius {radius:.3f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_parameters.py" />
      <source>“{text}” names a direction that does not fit here; give the angle alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/index_map_fields.py" />
      <source>OpenIndexMaps wants other values under the name “{name}”; the input's field is carried along as “{new}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/index_map_fields.py" />
      <source>A GeoPackage needs the name “{name}”; that field is called “{new}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>“{value}” is no choice for {name}; choose one of {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>The input has a field “{name}” already; the new one is called “{new}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>GeoJSON cannot hold this CRS, and will be misplaced; use GeoPackage instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>This would make {count} features, and the limit is {limit}; choose a smaller range or a wider spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>By default the field “{field}”, if there is one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Direct: azimuth field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Direct: fixed azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Clockwise from north, as 32.4226 or 32°25′21.5″. With no field or value: 0°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Direct: distance field (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Direct: fixed distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>With no field or value: 1000 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Table: latitude of the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Table: longitude of the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Table: latitude of the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Table: longitude of the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Table: longitudes count from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The input has no field “{name}”, so every line gets {value:g}; set {field} or {fixed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Set either {field} or {fixed}, and not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The feature has several parts; split it into single parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The azimuth {value:g}° is not between −360° and 360°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The distance {value:.10g} m must be positive, and at most once round the earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The direct problem needs points, or the fields lat1 and lon1 (LAT1_FIELD, LON1_FIELD); for lines, set PROBLEM to “inverse”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The inverse problem needs lines, or the fields lat1, lon1, lat2 and lon2 (LAT1_FIELD to LON2_FIELD); for points with azimuth and distance, set PROBLEM to “direct”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/output.py" />
      <source>Could not write to {destination}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Rejected rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Historical system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>The Prussian cadastral systems carry their number and their origin's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>“system” is the system's own: feet in Württemberg, and metres elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Origin of a custom system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>A point with its CRS. Without one: longitude from Greenwich, latitude, on DHDN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Gauss-Krüger zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>By default the longitude or the Rechtswert's leading digit settles the zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>System: {system}; {x} and {y}; unit: {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Origin on DHDN: {latitude:.8f}° N, {longitude:.8f}° east of Greenwich.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Refinement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>For a Soldner system or a Flurkarte: the result of “Refine a Soldner system”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Quadrant levels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>How often a sheet is halved each way: 0 gives 3545, 1 gives 3545/2, 3 gives 3545/241.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>“auto” takes BeTA2007 where it is installed and covers the point, else EPSG:1776.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Target CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>The input layer has no CRS; assign one in its properties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>Needed only where all coordinates look like 12.345, which could be 12 345.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>{name} names no CRS, and is taken to be in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/parameters.py" />
      <source>{name} has no valid CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Latitude of the survey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Convergence (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Distance from the exact result (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>The point is too far out for this series; set METHOD to “exact”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Line {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Feature {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Points that the period's formula puts more than {limit:g} m from the exact result: {count}, by up to {farthest:.0f} m. For mapping, set METHOD to “exact”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>The period's formula is at most {farthest:.3f} m from the exact result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/point_fields.py" />
      <source>Scale along x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/point_fields.py" />
      <source>Scale along y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The input layer is empty: it has no features.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The geometry is null.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The geometry is empty, or NaN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The feature has several points; split it into single parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>Rows rejected: {count}. They are in REJECTED, each with its reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_parameters.py" />
      <source>By default the fitting UTM zone: on ETRS89 in Europe, and on WGS 84 elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_parameters.py" />
      <source>Keep the margin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_parameters.py" />
      <source>Compression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_parameters.py" />
      <source>“deflate” loses nothing; “jpeg” makes far smaller files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Scan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>In the mosaic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Edition in the mosaic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Affine residual (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Shrinkage across (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Corners in the scan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Georeferenced sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Review picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>ok</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Other names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>West (Bessel, Greenwich)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>East (Bessel, Greenwich)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>North (Bessel)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>South (Bessel)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Map scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Prime meridian of the old editions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>West (Ferro)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>East (Ferro)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Number in the degree cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Area (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>North edge (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>South edge (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>West and east edge (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Basis of the old number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/styles.py" />
      <source>old</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/common/styles.py" />
      <source>inferred</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Points from historical coordinates (Gauss, Soldner, Ferro)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Makes points from a table with x and y in an old survey system, and adds the survey's own latitude, longitude from Ferro and convergence. In Prussia x points north and y east. Text fields may hold decimal commas, thousands separators, complements (×961422,62) or angles in degrees, minutes and seconds.

To check an archive's figures, a Soldner system can be computed by a formula of the period; the field off_exact then gives the distance from the exact result.

Rows that cannot be read or converted go to the rejected rows, with their reasons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>in soldner-wuerttemberg, x = 99 715.04 and y = 32 552.36 is the Stiftskirche in Stuttgart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>“jordan” is the series of Jordan §78. “bohnenberger” has the printed coefficients in Württemberg and derives them elsewhere; “bohnenberger-derived” always does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Geodetic line (distance, azimuths, vertical sections)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>The inverse problem gives distance and azimuths from the first to the last vertex of each line. The direct problem gives the end of a line from a point, an azimuth and a distance in metres. Both also take a table with the fields lat1, lon1 (and lat2, lon2). The lines that are drawn follow the geodesic.

“mid-latitude” uses Gauss's series (Jordan §77); off_exact then says how far they miss the exact end. At 50° they hold to 1 cm for 250 km.

Each line also gets the angles of its two vertical sections. All angles are degrees. Azimuths count clockwise from north; add 180° for the old count from the south. azimuth_2 points onwards, and the fields ending in 21 look from the end back to the start.

On Bessel's ellipsoid the points are first shifted to DHDN; on grs80 and wgs84, to ETRS89 or WGS 84. Any other ellipsoid, and the sphere, has no datum: latitudes and longitudes are put on it as they are, on DHDN if the layer is, else on ETRS89 or WGS 84. A table's coordinates are taken to be on the chosen ellipsoid already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>on DHDN, from 49°30′ to 50°30′ and 1° further east is 132 315.375 m, setting out at 32°25′21.511″.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Lines (inverse), points (direct) or a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Problem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>For lines far from Germany, choose wgs84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Geodetic lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Angles are degrees, and azimuths count clockwise from north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Latitudes, longitudes and azimuths are on {datum}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>This figure of the earth has no datum: latitudes and longitudes on {datum} are put on it unconverted, so its distances are not those on the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>The start and the end coincide, so there is no azimuth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>The line is too long or too near a pole for the series; use METHOD “exact”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Lines too long for the mid-latitude series: {count}. They miss the exact end by up to {farthest:.2f} m (off_exact); set METHOD to “exact”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Distance s (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Azimuth at the start (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Azimuth at the end, onwards (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Azimuth at the start (° ′ ″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Azimuth at the end, onwards (° ′ ″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Convergence α₂ − α₁ (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Latitude of the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Longitude of the start (Greenwich)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Latitude of the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Longitude of the end (Greenwich)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Chord (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Zenith distance z (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Angle ν between the vertical sections (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Inclination n of the end's section at the start (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Inclination n of the start's section at the end (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the start: azimuth a of its own section (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the start: azimuth a′ of the end's section (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the start: a − a′ (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the start: spherical azimuth (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the start: depression μ of the chord (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the end: azimuth a of its own section (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the end: azimuth a′ of the start's section (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the end: a − a′ (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the end: spherical azimuth (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>At the end: depression μ of the chord (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Georeference a scanned sheet (Messtischblatt and other series)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Finds the inner neatline of a scan with north at the top, fits it to the sheet's corners, cuts the margin and writes a GeoTIFF. The sheet is read from the file name unless you name it. For an extended frame, or a sheet of another series, give the bounds as printed, with the CRS of the map's own datum.

A doubtful sheet is written with a warning and the status “check”: look at its review picture. Corners given by hand replace the search. The scan is never changed, and a georeference that it has is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>df_dk_0010001_3545_1919.tif needs no other setting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Sheet (number or name)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>By default it is read from the file name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Bounds of the frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>West, east, south, north and the map's own CRS: 13,13.2,52.4,52.5 [EPSG:4314].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Pixels from the top left as x,y;x,y;x,y;x,y, clockwise from the north-west.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Control points (else beside the sheet)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Review picture (else beside the sheet)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>The value of {name} cannot be used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Sheet: {sheet}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>{name} cannot be georeferenced without CORNERS. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Affine residual: {residual:.2f} m, at {pixel_size:.2f} m a pixel. Shrinkage across, against down: {shrinkage:+.2f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Check this sheet by its review picture, {path}. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>BOUNDS needs the CRS of the map's own datum, as in 13,13.2,52.4,52.5 [EPSG:4314].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Georeference a folder of scans into a mosaic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Georeferences every scan in a folder and its subfolders, reading each sheet from its file name, and joins them in a mosaic. The report has a row for each scan, coloured by status: ok, check or failed. Sheets to check stay out of the mosaic unless you ask for them. Of several editions of a sheet all are georeferenced, and the latest is in the mosaic.

A second run into the same folder skips what is finished, and keeps corners set by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>3544_1903.jpg, 3545_1903.jpg and 3545_1919.jpg give two sheets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Folder of scans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Put sheets with the status “check” in the mosaic too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Output folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Mosaic (else in the output folder)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>The mosaic is a virtual raster, so MOSAIC must end in .vrt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Scans found: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>{file}: failed. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>{file}: {sheet}, to check. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>{file}: {sheet}, ok.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Ok: {ok}. To check: {check}. Failed: {failed}. Skipped as finished: {skipped}. In the mosaic: {shown}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>The mosaic holds doubtful sheets; the report marks them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Sheets to check are left out of the mosaic; INCLUDE_CHECK takes them in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Mosaic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Historical grid (Soldner, Gauss, Ferro graticule)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Draws the grid of an old survey system over an extent, as lines, crossing points or cells at whole multiples of the spacing. Points carry the convergence and the scale.

The spacing is in the system's unit. For a graticule that is degrees: 0.1 is 6′, and 0.16667 is taken as 10′. Left empty, it gives about ten lines each way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>soldner-berlin with a spacing of 1000 gives the kilometre grid of the Berlin city maps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Spacing (in the system's unit, or degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>A grid needs an EXTENT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Grid of {system}, spacing {spacing:.10g} ({unit}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Label</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>The spacing is too wide: the grid would reach beyond a pole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>The grid reaches far outside the region of {system}: is the origin right?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Constant coordinate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Identify the system of a coordinate (Soldner origin)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Old plans often give x and y without naming their origin. Given the pair and a rough location, this puts the pair into every system and lists the results, nearest first.

It also tries the axes swapped, the signs turned, and the old units of each state. Such a reading must fall much nearer than a plain one to be listed before it; if it falls only a little nearer, the log names it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>x = 12 345,67 and y = −38 577,38 near 9.5° E, 52.7° N is in soldner-27-celle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>x as the plan has it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>y as the plan has it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Rough location</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>How rough the location is (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Possible systems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Less likely, though nearer: {reading}, {km:.1f} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>System</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Reading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Likeliest: {reading}, {km:.1f} km from the location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>No system puts the pair near the location; it may have a local origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Almost as likely: {reading}, {km:.1f} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Import a coordinate list (CSV, TXT, XLSX, ODS)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Makes points from a list that was typed from old documents. The encoding, the separator, the header and the columns are found for you, and the log says how the file was read. Headers can be German or English: x, Abszisse, Hochwert or Breite; y, Ordinate, Rechtswert or Länge.

Numbers may have decimal commas, thousands separators and typographic signs, or be complements (×961422,62). Angles may fill one cell or three columns. All columns are carried along as text, and hist_x and hist_y hold the coordinates as they were read.

A row that cannot be read goes to the rejected rows, with its line number and the reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>with the header “Punkt;Ordinate y;Abszisse x”, the row “Mühle;4.410,90;-8.210,05” in soldner-27-celle lies at 52°33′ N, 10°09′ E.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Lists (*.csv *.txt *.tsv *.dat *.xlsx *.xlsm *.ods);;All files (*.*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>List</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Needed only where no header names it: a header, a column number from 1, or numbers such as 2-4 for degrees, minutes and seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>x column (abscissa, Hochwert or latitude)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>y column (ordinate, Rechtswert or longitude)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Worksheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>A name or number; by default the first list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Set it if names look garbled; Polish and Czech lists are often windows-1250.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Separator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>“spaces” stands for aligned columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Rows read: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>The name “{name}” is taken; that column is called “{new}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Geographic latitude B</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Reduced latitude ψ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Geocentric latitude β</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Authalic latitude ω</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Conformal latitude ψ₁</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Latitude b on the Gauss sphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>log m on the Gauss sphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Equal-area scale along the meridian</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Equal-area scale along the parallel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Scale along the meridian by reduced latitudes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Scale on Mollweide's conformal sphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Meridian radius M (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Normal radius N (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Mean radius √(MN) (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Distance from the earth's centre (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Meridian arc from the equator (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>1° of meridian, northwards (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>1° of parallel (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Zone from the equator (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Degree cell, northwards (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Sheet 1:100 000, northwards (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Messtischblatt, northwards (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Normal latitude B₀ on the ellipsoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Normal latitude b₀ on the sphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Exponent α</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Radius A of the Gauss sphere (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>log A</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Constant k</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>log (1/k)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle χ (Jordan's φ)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle ζ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle η</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle θ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Radius of the sphere of equal area (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Meridian quadrant (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Surface (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Latitude table (Gauss sphere, arcs, areas)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Rebuilds the tables of Haentzschel's “Das Erdsphäroid und seine Abbildung” (1903) for any range, ellipsoid and normal latitude: the auxiliary latitudes, B − b and log m of the Gauss sphere, scales, radii, arcs and areas. Each latitude comes in degrees, and in degrees, minutes and seconds. The sphere's constants and Gauss's auxiliary angles go to the log and to the outputs.

Type angles as 52.5, 52°30′ or 10′. The argument says which latitude runs in equal steps.

Degrees of meridian and sheets run north from the row's latitude, and are empty where they would pass the pole. log m is empty at the poles, where m is zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>with the argument gauss-sphere, from 45° to 61° by 30′, you get Schreiber's table: B − b = 1′59.43754″ at b = 52°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>First latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Last latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Argument</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>The latitude that runs in equal steps. In Schreiber's table it is “gauss-sphere”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Normal latitude of the Gauss sphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>The normal latitude is on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Gauss chose b₀ on the sphere; B₀ on the ellipsoid follows from it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Latitude table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>{name} must lie between −90° and 90°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>STEP must not be zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>A negative STEP cannot lead from START up to END.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Refine a Soldner system by control points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Fits a Soldner system to control points by a shift and a rotation, and shows what is left at each point. The input has the true positions as its geometry, and the old x and y as fields. One point gives a shift alone; take three or more, far apart.

Pass the resulting text as “Refinement” to the other algorithms, or enter it in the dock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>three church towers with their coordinates in soldner-bavaria give a refinement such as 3.2,-1.5,15.6: metres north, metres east and arc seconds clockwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Control points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Shift north (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Shift east (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Rotation clockwise (″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Root mean square residual (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Rows not used: {count}. They are kept, with empty values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>There is no control point with both a position and coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Misfit before (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Residual north (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Residual east (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Residual (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Refinement {refinement} from {count} points; residuals: {rms:.2f} m root mean square, {worst:.2f} m at worst.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>With fewer than three points, the residuals say little about the accuracy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>A point is {metres:.0f} m from where the system puts it: check that point, the system, the unit and the order of x and y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Reproject to or from a historical system (Gauss, Soldner)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Moves every vertex of a layer into an old survey system, or out of one into the target CRS. Z, M and attributes are kept. Geometries are easting and northing, whichever way the survey's own axes point.

From a historical system, the layer needs no CRS: its coordinates are read as the system's. A feature that cannot be moved keeps its row, without a geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>a mine plan digitised in soldner-33-bochum, with the direction from-historical and the target EPSG:25832, lies on today's maps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>The target CRS serves only the direction from-historical.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Reprojected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Features not moved: {count}. They are kept, without a geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>The result is in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Sheet corners and minute ticks (Messtischblatt and other series)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Gives the four corners of a sheet and the minute ticks on its frame as points, with their coordinates in the old systems: from Ferro and Greenwich, in the double projection, in Gauss-Krüger, and in the Soldner system with the nearest origin (for a Flurkarte, its own). They serve as control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>3545, Teltow and “alt 1907” all give the same sheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Sheet corners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Corner or tick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Soldner system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Latitude (Bessel)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Longitude (Bessel, Greenwich)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Sheet index (Messtischblatt and other series)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Draws the sheets of a series as polygons, with number, name, old number, printed bounds, area and edge lengths. With an extent, it gives just the sheets that touch it.

The field old_basis says whether an old number is attested in a catalogue, interpolated between attested neighbours, or only inferred.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>with nothing changed it gives all 4,824 Messtischblätter, among them 3545 Teltow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Coverage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>“all” adds the cells that have a number but were never printed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Sheet index</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Sheets from a table (holdings list, finds by quadrant)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Turns a list of sheets into a map, with one polygon for each row. A cell may hold a number, a quadrant (3545/24), a name in old or new spelling, a catalogue's citation or an archive's file name.

A Messtischblatt number up to 3699 can be old or new. A name, a quadrant or “TK25” settles that; for bare numbers, set the numbering. Rows that stay ambiguous or contradict themselves go to the rejected rows, with the candidates. The field doubt marks rows that deserve a second look.

Saved as GeoJSON in EPSG:4326, the result is an OpenIndexMaps index map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>“Meßtischblatt 1907 : Teltow, 1901” gives 3545 Teltow, whose old number is 1907.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Field that names the sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Numbering of bare numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>“new” is today's row and column, “old” the Prussian serial number. “auto” rejects a number that can be either, unless many others in the column leave no doubt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Doubt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Candidates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Rows placed: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Rows placed with a doubt: {count}. See the field doubt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>Add historical coordinates (Gauss, Soldner, Ferro)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>Gives each point its x and y in an old survey system, with the convergence of the meridians and the scale. x and y are the survey's own: in Prussia x points north and y east. The geometry stays as it is.

A point that cannot be converted keeps its row, with empty values, and the log says why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>in the double projection, the south-west corner of the sheet Teltow gets x = −33 444.70 and y = −11 342.64.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>With historical coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>Rows not converted: {count}. They are kept, with empty values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Old coordinates and sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/layers.py" />
      <source>Kept points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/layers.py" />
      <source>No published sheet of {series} lies in the current view.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/map_view.py" />
      <source>The project has no CRS; set one to work on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Copied: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Click the map, or type 3545, Teltow, 52°24′ 30°50′ or x=… y=…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>That failed unexpectedly; the message log has the details.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Type the x and y, and move the map to their rough location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>This has {count} readings; choose one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>The coordinates are those of the sheet's centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Kept in the temporary layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Index: {series}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Added the temporary layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Coordinate, sheet number or name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Go</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Go there. With no text: query the map's centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Pick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Click the map to query a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Which system?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>List the systems that put the typed x and y near the centre of the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Keep point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add it to a point layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add it as a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Index of this view</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add the sheet index for the current view.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Georeference a scan…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/result_list.py" />
      <source>Copy: {label}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Soldner, nearest origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>The system's own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>north,east,rotation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Custom origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>“quadrants” must be 0, 1, 2 or 3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>“format” must be 'number', 'dms' or 'dm'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>The number of the sheet that a point lies on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>The name of the sheet that a point lies on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>A point's x in an old survey system. In Prussia, x points north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>A point's y in an old survey system. In Prussia, y points east.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>A point's longitude on Bessel, east of Ferro.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a geometry; a line or an area stands for one point on it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a series as in the algorithms; by default 'messtischblatt'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a system as in the algorithms; by default 'double-projection'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>the point's CRS; by default the layer's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>how often the sheet is halved, from 0 to 3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a unit as in the algorithms; by default the system's own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>'number' for decimal degrees (the default), or 'dms' or 'dm' for text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>The first argument must be a geometry, such as $geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>There is no layer with a CRS here; give the point's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>NULL gives NULL. The datum shift is “auto”: better than 1 m with BeTA2007, about 3 m without, and extrapolated outside today's Germany. The systems and Flurkarten of Württemberg (±20 m), Baden (±30 m) and Bavaria (unchecked) are only roughly tied.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/locator.py" />
      <source>Map sheets (Messtischblatt)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/locator.py" />
      <source>Finds a sheet by its number, its old number or any of its names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Georeference a scan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Scans ({patterns})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Choose a scan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Wait for this sheet to be written, or cancel it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Reading the scan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Reading the scan…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Finding the corners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Finding the corners…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Georeferencing {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Georeferencing…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>{name} is in the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Choose a scan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Move the blue marks to the corners of the inner neatline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>The corners fit the sheet: residual {residual:.1f} m, shrinkage {shrinkage:+.2f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Choose…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Number or name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>The fitting UTM zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Find the corners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Georeference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Click or drag to move a corner. The arrow keys move it by a pixel, with Shift by a tenth; the wheel zooms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>North-west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>North-east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>South-east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>South-west</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
