"""Excel 97-2003 workbooks. xlrd tells errors, hidden rows and formats, and keeps rows ragged."""

import io

import xlrd

from foundry_planner._files.reading.grids.number_formats import as_shown, built_in_format
from foundry_planner._files.reading.grids.sheet import EPOCH_1904, Book, Sheet, Unreadable


def read_xls(data: bytes, book: Book) -> None:
    with xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        # 1C writes containers that Excel accepts and xlrd by default does not.
        ignore_workbook_corruption=True,
    ) as source:
        if source.datemode:
            book.epoch = EPOCH_1904
        custom = {number: entry.format_str for number, entry in source.format_map.items()}
        formats = [custom.get(xf.format_key) or built_in_format(xf.format_key) for xf in source.xf_list]
        for index in range(source.nsheets):
            page = source.sheet_by_index(index)
            _copy(page, book.add_sheet(page.name, hidden=bool(page.visibility)), formats)
            source.unload_sheet(index)


def _copy(page: xlrd.sheet.Sheet, sheet: Sheet, formats: list[str]) -> None:
    for row in range(page.nrows):
        for column, (kind, value) in enumerate(zip(page.row_types(row), page.row_values(row), strict=True)):
            if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                style = page.cell_xf_index(row, column)
                value = as_shown(
                    float(value), formats[style] if style < len(formats) else "", sheet.book.epoch
                )
            elif kind == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif kind == xlrd.XL_CELL_ERROR:
                value = Unreadable(xlrd.error_text_from_code.get(value, "#N/A"))
            sheet.put(row + 1, column + 1, value)
    sheet.hidden_rows = {row + 1 for row, info in page.rowinfo_map.items() if info.hidden}
    sheet.merged = [(top + 1, left + 1, bottom, right) for top, bottom, left, right in page.merged_cells]
