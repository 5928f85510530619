"""Web pages, XML spreadsheets and paged text, and what each format does to a cell."""

import base64
import datetime as dt
import io
import quopri
import struct
import zipfile

import pytest
from openpyxl import Workbook

from foundry_planner._files.reading.grids import markup
from foundry_planner._files.reading.grids.delimited import book_of_text
from foundry_planner._files.reading.grids.number_formats import as_shown
from foundry_planner._files.reading.grids.opening import open_book
from foundry_planner._files.reading.grids.sheet import EPOCH_1900, Cell, Unreadable
from foundry_planner._files.reading.numbers import readings
from foundry_planner._model.faults import InputError
from tests.files.reading.months import march
from tests.files.reading.test_opening import archive

TABLE = "<table><tr><td>Деталь<td>Кол-во<tr><td>Корпус&nbsp;7<td>1&#160;250</table>"
TABLE_ROWS = {1: ["Деталь", "Кол-во"], 2: ["Корпус 7", "1 250"]}


@pytest.fixture
def opened(tmp_path):
    def open_data(data):
        (path := tmp_path / "list.xls").write_bytes(data if isinstance(data, bytes) else data.encode())
        return open_book(path)

    return open_data


def texts(sheet):
    return {
        row: [sheet.cell(row, column).text for column in range(1, max(cells) + 1)]
        for row, cells in sheet.rows.items()
    }


def web_archive(parts, encoding="quoted-printable"):
    encode = quopri.encodestring if encoding == "quoted-printable" else base64.encodebytes
    data = b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="part"\n\n'
    for name, page in parts.items():
        headers = f"Content-Location: file:///C:/{name}\nContent-Transfer-Encoding: {encoding}\n"
        data += f"--part\n{headers}Content-Type: text/html; charset=koi8-r\n\n".encode()
        data += encode(page.encode("koi8-r")) + b"\n"
    return data + b"--part--\n"


def xml_spreadsheet(content, before=""):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return f'<?xml version="1.0"?>{before}<Workbook xmlns="{space}" xmlns:ss="{space}">{content}</Workbook>'


def workbook_with(rows):
    """A workbook that asks to be calculated, whose style 1 is a date's."""
    book, data = Workbook(), io.BytesIO()
    book.active["A1"] = march(1)
    book.save(data)
    with zipfile.ZipFile(data) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    return archive(
        parts | {"xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>"}
    )


@pytest.mark.parametrize(
    "data",
    [
        TABLE.encode("utf-16"),
        TABLE.encode("cp1251"),
        f'<meta charset="iso-8859-5">{TABLE}'.encode("iso-8859-5"),
        f'<meta charset="us-ascii"><title>List</title><script>a = "<td>"</script>{TABLE}',
        f"<table><tr><td>&nbsp;<td><table><tr><td>{TABLE}</table></table>",
        web_archive({"list.htm": TABLE}),
        web_archive({"list.htm": TABLE}, "base64"),
        web_archive({"list.htm": TABLE}).replace(b"\n", b"  \r"),
    ],
    ids=range(8),
)
def test_a_web_page_in_any_encoding_and_wrapping(opened, data):
    assert texts(opened(data).sheets[0]) == TABLE_ROWS


def test_spanning_cells_keep_the_columns_in_line(opened):
    page = """<h1>Open orders</h1><table><tr><th colspan=2>Order<th>Due<br>date
        <tr><td rowspan=2>SO-1<td><table><tr><td>Hub<td>big</table><td>5<tr><td>Cover<td>6</table>
        <table><tr><td>SO-2<td><td>7</table>"""
    assert texts(opened(page).sheets[0]) == {
        1: ["Open orders"],
        2: ["Order", "Order", "Due date"],
        3: ["SO-1", "Hub big", "5"],
        4: ["SO-1", "Cover", "6"],
        5: ["SO-2", "", "7"],
    }


def test_a_web_page_gives_the_exact_values_behind_its_text(opened):
    page = r"""<style><!-- .a {mso-number-format:"Short Date";}
        .b {mso-number-format:"\#\,\#\#0";} --></style>
        <table><tr><td class=a x:num="46451">03/05/27<td class=b x:num="1200.4">1,200<td x:num>1.250
        <td x:num="417">00417<td sdval="46451" sdnum="1033;0;MM/DD/YY">03/05/27<td sdval="0">#N/A</table>"""
    line = opened(page).sheets[0].line(1)
    assert [cell.value for cell in line] == [march(5), 1200.4, 1.25, 417, march(5), Unreadable("#N/A")]
    assert line[3].text == "00417"


def test_a_frameset_needs_its_sheets(opened):
    frames = """<html><!--[if gte mso 9]><xml><x:ExcelWorksheet><x:Name>Заказы</x:Name>
        <x:WorksheetSource HRef="list_files/sheet001.htm"/></xml><![endif]--><frameset></frameset></html>"""
    parts = {"list.htm": frames, "list_files/sheet001.htm": TABLE, "list_files/tabstrip.htm": TABLE}
    assert {sheet.name: texts(sheet) for sheet in opened(web_archive(parts)).sheets} == {"Заказы": TABLE_ROWS}
    with pytest.raises(InputError, match="kept in other files"):
        opened(frames)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (TABLE[:-12], "cut short"),
        (xml_spreadsheet("<Worksheet><Table><Row/>")[:-11], "cut short"),
        (xml_spreadsheet("&name;", '<!DOCTYPE Workbook [<!ENTITY name "text">]>'), "damaged"),
        ('<?xml version="1.0"?><orders/>', "an XML file of some other program"),
        ("<table>" + "<td>" * 1_000_001, "over the limit"),
    ],
    ids=range(5),
)
def test_markup_that_cannot_be_read_gets_its_cause(opened, data, cause):
    with pytest.raises(InputError, match=cause):
        opened(data)


def test_an_xml_spreadsheet(opened):
    content = """<Styles><Style ss:ID="code"><NumberFormat ss:Format="00000"/></Style>
        <Style ss:ID="bold" ss:Parent="code"/></Styles>
        <Worksheet ss:Name="Заказы"><Table><Column ss:Index="3" ss:StyleID="bold"/>
        <Row><Cell ss:MergeAcross="1"><ss:Data ss:Type="String"><B>Big</B> hub</ss:Data>
        <Comment><Data>Ring</Data></Comment></Cell><Cell><Data ss:Type="Number">417</Data></Cell></Row>
        <Row ss:Index="4" ss:Hidden="1"><Cell ss:Index="2" ss:Formula="=1+1"/>
        <Cell><Data ss:Type="DateTime">2027-03-05T14:00:00.000</Data></Cell>
        <Cell><Data ss:Type="DateTime">1899-12-31T17:00:00.000</Data></Cell></Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>"""
    (sheet,) = opened(xml_spreadsheet(content)).sheets
    assert texts(sheet) == {1: ["Big hub", "Big hub", "00417"], 4: ["", "=…", "2027-03-05", "17:00"]}
    assert (sheet.name, sheet.hidden, sheet.hidden_rows) == ("Заказы", True, {4})
    assert sheet.cell(4, 3).time_of_day == dt.time(14)


@pytest.mark.parametrize("size", [1, 7, 1000])
def test_elements_come_whole_wherever_the_chunks_end(size):
    text = "<a><b><row>1<c>2</c></row><row>3</row></b><other/><x:row>4</x:row></a>"
    chunks = [text[start : start + size] for start in range(0, len(text), size)]
    assert ["".join(found.element.itertext()) for found in markup.stream(chunks, ["row"])] == ["12", "3", "4"]


PAGES = """\
26.02.2027   Orders   1
-----------------------
|Order|Part    |Open  |
|---------------------|
|4101 |Hub|big | 1.200|
|4102 |3/4" tee|   20-|
-----------------------
\f26.02.2027   Orders   2
-------------------------
|Order|Part      |Open  |
|-----------------------|
|4103 |Cover     |   950|
|Total           | 2.130|
-------------------------
"""


def test_paged_text_keeps_its_line_numbers_and_drops_what_pages_repeat(opened):
    rows = {
        1: ["26.02.2027 Orders 1"],
        3: ["Order", "Part", "Open"],
        5: ["4101", "Hub|big", "1.200"],
        6: ["4102", '3/4" tee', "20-"],
        12: ["4103", "Cover", "950"],
        13: ["Total", "", "2.130"],
    }
    assert texts(opened(PAGES).sheets[0]) == rows
    assert texts(book_of_text(PAGES, "Pasted").sheets[0]) == rows


@pytest.mark.parametrize(
    ("number", "number_format", "text"),
    [
        (417, "00000", "00417"),
        (417, "[$-409]00000_ ;@", "00417"),
        (417, r"000\-000", "000-417"),
        (417, '"SO-"0000', "SO-0417"),
        (123456, "000", "123456"),
        (4.5, "000", "4.5"),
        (1200, "#,##0", "1200"),
        (1200, '0" pcs"', "1200"),
        (1200, "# ##0", "1200"),
    ],
)
def test_a_code_is_its_text_as_a_name_and_its_number_as_a_quantity(number, number_format, text):
    cell = Cell(None, 1, 1, as_shown(float(number), number_format, EPOCH_1900))
    assert (cell.text, readings(cell)["."]) == (text, number)


@pytest.mark.parametrize("number_format", ["[h]:mm", "[mm]:ss", "[h]", "h:mm AM/PM", "mm:ss.0"])
def test_a_duration_is_no_date(number_format):
    assert as_shown(1.5, number_format, EPOCH_1900) == "36:00"


def test_an_inline_string_is_not_joined_to_its_value(opened):
    row = '<row><c t="inlineStr"><v>950</v><is><t>950</t></is></c><c t="inlineStr"><v>Hub</v></c></row>'
    assert texts(opened(workbook_with(row)).sheets[0]) == {1: ["950", "Hub"]}


def test_formulas_that_all_store_0_were_never_calculated(opened):
    zeros = '<c><f>900+50</f><v>0</v></c><c s="1"><f>TODAY()</f><v>0</v></c><c><f>A1</f></c>'
    assert set(opened(workbook_with(f"<row>{zeros}</row>")).sheets[0].rows[1].values()) == {Unreadable()}
    calculated = workbook_with(f"<row>{zeros}<c><f>1+1</f><v>2</v></c></row>")
    assert opened(calculated).sheets[0].rows[1][1] == 0


def test_an_open_document_cell_is_read_without_the_shape_over_it(opened):
    cells = {
        'office:value-type="string"': "<text:p>Hub</text:p><draw:line><text:p>Ring</text:p></draw:line>",
        'office:value-type="float" office:value="417"': "<text:p>000-417</text:p>",
        'office:value-type="time" office:time-value="PT36H00M00S"': "<text:p>36</text:p>",
    }
    row = "".join(f"<table:table-cell {kind}>{text}</table:table-cell>" for kind, text in cells.items())
    content = f"<table:table><table:table-row>{row}</table:table-row></table:table>"
    assert texts(opened(archive({"content.xml": content})).sheets[0]) == {1: ["Hub", "000-417", "36:00"]}


def test_an_old_workbook_that_names_no_code_page(opened):
    def record(kind, data):
        return struct.pack("<HH", kind, len(data)) + data

    name = "Крышка 12".encode("cp1251")
    label = record(0x04, struct.pack("<HH3xB", 0, 0, len(name)) + name)
    book = opened(record(0x09, struct.pack("<HH", 2, 0x10)) + label + record(0x0A, b""))
    assert (texts(book.sheets[0]), book.guessed_encoding) == ({1: ["Крышка 12"]}, "Windows-1251")
