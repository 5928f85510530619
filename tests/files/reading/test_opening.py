"""Kinds of file, encodings, damage and limits."""

import io
import struct
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from foundry_planner._files.reading.grids import opening, package, sheet
from foundry_planner._files.reading.grids.opening import open_book
from tests.files.reading.months import HEAD, NO_SHEETS, ORDERS, SHEETS, as_text, with_rows

CONVERTED = Path(__file__).parent / "converted"


def archive(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("separator", "encoding"),
    [
        (",", "utf-8"),
        (";", "utf-8-sig"),
        ("\t", "utf-16"),
        (";", "utf-16-be"),
        (";", "cp1251"),
        ("|", "koi8-r"),
        (",", "cp866"),
    ],
)
def test_a_text_file_for_each_table(reads_the_same, separator, encoding):
    files = {f"{name}.csv": as_text(rows, separator).encode(encoding) for name, rows in SHEETS.items()}
    reads_the_same(**NO_SHEETS, files=files)


def test_western_accents_are_not_taken_for_cyrillic(tmp_path):
    (path := tmp_path / "orders.csv").write_bytes('sep=;\nGröße;Ø90;="00417"\n'.encode("cp1252"))
    assert open_book(path).sheets[0].rows == {1: {1: "Größe", 2: "Ø90", 3: "00417"}}


def test_a_stray_comma_is_refused(month, refusal):
    text = f"{as_text([HEAD])}SO-9,Housing,4,200,20,42,2\n{as_text(ORDERS)}"
    assert "more fields" in refusal(month(files={"orders.csv": text.encode()}))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "PDF"),
        (b"<html><p>Please log in</p></html>", "no table"),
        (bytes(range(256)), "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage\0".encode("utf-16-le"), "password"),
        (archive({"content.xml": "", "META-INF/manifest.xml": "<m><encryption-data/></m>"}), "password"),
        (archive({"notes.txt": ""}), "an archive"),
    ],
    ids=range(7),
)
def test_a_wrong_file_gets_its_true_cause(tmp_path, refusal, data, cause):
    (path := tmp_path / "month.xlsx").write_bytes(data)
    assert cause in refusal([path])


@pytest.mark.parametrize("suffix", ["xls", "xlsb", "ods"])
def test_a_file_that_is_cut_short_is_damaged(tmp_path, refusal, suffix):
    data = (CONVERTED / f"title-and-blank-rows.{suffix}").read_bytes()
    (path := tmp_path / f"month.{suffix}").write_bytes(data[: len(data) // 2])
    assert "damaged" in refusal([path])


def test_a_stray_cell_in_the_far_corner_does_no_harm(reads_the_same):
    reads_the_same(cells={"XFD1048576": "stray"})


def test_every_kind_of_cell_in_a_binary_workbook(tmp_path):
    def record(kind, form, *values):
        return bytes([kind, struct.calcsize(form)]) + struct.pack(form, *values)

    cells = [
        record(0, "<I13x", 2**20 - 1),
        record(2, "<IIi", 0, 0, -5 << 2 | 2),
        record(13, "<Ii", 0, 4550 << 2 | 3),
        record(2, "<III", 2, 0, 0x40040000),
        record(9, "<IId6x", 3, 0, 0.1),
        record(11, "<IIB6x", 4, 0, 7),
        record(4, "<IIB", 5, 0, 1),
        record(8, "<III2s", 2**14 - 1, 0, 1, "я".encode("utf-16-le")),
    ]
    with zipfile.ZipFile(CONVERTED / "due-as-dates.xlsb") as source:
        parts = {name: source.read(name) for name in source.namelist()}
    (path := tmp_path / "far.xlsb").write_bytes(
        archive(parts | {"xl/worksheets/sheet1.bin": b"".join(cells)})
    )
    values = {1: -5, 2: 45.5, 3: 2.5, 4: 0.1, 5: sheet.Unreadable("#DIV/0!"), 6: True, 2**14: "я"}
    assert open_book(path).sheets[0].rows == {2**20: values}


@pytest.mark.parametrize(
    ("module", "name"),
    [
        (opening, "FILE_MEGABYTES"),
        (package, "UNPACKED_MEGABYTES"),
        (package, "CELLS"),
        (sheet, "CELLS"),
        (sheet, "SHEETS"),
    ],
)
def test_a_file_past_a_limit_is_refused(month, refusal, monkeypatch, module, name):
    limit = getattr(module, name)
    monkeypatch.setattr(module, name, replace(limit, most=0))
    assert f"{limit.what}: over the limit" in refusal(month())


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        (with_rows("Departments", ["East", 10**9]), "2,000"),
        ({"Settings": [["Days", 1000]], "Calendar": None}, "732"),
        ({"files": {"plant.csv": b"Machine,Department\n" + b"M,North\n" * 3001}}, "2,000"),
        ({"files": {"orders.csv": b"Order,Quantity,Due\n" + b"7,1,1\n" * 30_001}}, "20,000"),
        ({"files": {"orders.csv": b"," * 100_001}}, "100,000"),
    ],
)
def test_a_month_past_a_limit_is_refused(month, refusal, change, limit):
    assert f"over the limit of {limit}." in refusal(month(**change))
