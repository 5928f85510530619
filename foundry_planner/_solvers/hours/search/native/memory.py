"""How machine code finds the state's arrays and records, and reads and writes them."""

from dataclasses import dataclass
from typing import Any, get_args, get_origin

import numpy as np
from llvmlite import ir
from numpy.typing import NDArray

from foundry_planner._solvers.hours.search.native.records import Table, layout_of
from foundry_planner._solvers.hours.search.native.values import BOOL, FLOAT, INT, POINTER, Value, widened

_WORDS = 4
"""For each field of the state, its directory holds an address and up to three lengths."""
_BYTE = ir.IntType(8)
_STORED_AS = {"int64": INT, "int32": ir.IntType(32), "float64": FLOAT, "bool": _BYTE}
_READ_AS = {"int64": int, "int32": int, "float64": float, "bool": bool}


def directory_of(state: Any) -> NDArray[np.int64]:
    """What compiled code is given in place of the state. It is valid for as long as the state lives."""
    directory = np.zeros((len(state), _WORDS), dtype=np.int64)
    for index, (name, annotation) in enumerate(type(state).__annotations__.items()):
        field = state[index]
        if field.dtype != _dtype(_item_of(annotation) or annotation) or not field.flags.c_contiguous:
            raise TypeError(f"the state's {name} is not laid out as it is declared")
        directory[index, 0] = np.asarray(field).ctypes.data
        directory[index, 1 : 1 + field.ndim] = field.shape
    return directory


@dataclass(frozen=True)
class Array:
    """An array is a field of the state that is yet to be indexed."""

    directory: Any
    field: int
    item: type
    """A record's class, or a numpy number's."""


@dataclass(frozen=True)
class Cell:
    """A cell is a number in memory."""

    address: Any
    dtype: np.dtype[Any]
    column: str
    """Cells of different columns never overlap. Told so, LLVM can keep many values in registers."""


class Memory:
    """Memory writes the instructions by which one function reaches the state."""

    def __init__(self, builder: Any) -> None:
        self._builder = builder

    def field(self, owner: Value, name: str) -> Array | Value | Cell:
        """Of the state or of a record."""
        annotations = owner.kind.__annotations__
        if issubclass(owner.kind, tuple):
            index, item = list(annotations).index(name), _item_of(annotations[name])
            if item:
                return Array(owner.code, index, item)
            return Value(annotations[name], self._entry(owner.code, index, 0, POINTER))
        fields: Any = layout_of(owner.kind).fields
        dtype, offset = fields[name]
        return Cell(self._offset(owner.code, INT(offset)), dtype, f"{owner.kind.__name__}.{name}")

    def length(self, array: Array, axis: int) -> Value:
        return Value(int, self._entry(array.directory, array.field, 1 + axis, INT))

    def item(self, array: Array, indices: list[Value]) -> Value | Cell:
        builder, dtype = self._builder, _dtype(array.item)
        flat = widened(builder, indices[0], int)
        for axis, index in enumerate(indices[1:], start=1):
            flat = builder.add(builder.mul(flat, self.length(array, axis).code), widened(builder, index, int))
        start = self._entry(array.directory, array.field, 0, POINTER)
        address = self._offset(start, builder.mul(flat, INT(dtype.itemsize)))
        return Value(array.item, address) if dtype.names else Cell(address, dtype, f"array {array.field}")

    def read(self, cell: Cell) -> Value:
        builder, kind = self._builder, _READ_AS[cell.dtype.name]
        stored = builder.load(cell.address, typ=_STORED_AS[cell.dtype.name])
        self._tag(stored, cell.column)
        if kind is bool:
            return Value(bool, builder.trunc(stored, BOOL))
        return Value(kind, builder.sext(stored, INT) if kind is int else stored)

    def write(self, target: Cell | Value, value: Value) -> None:
        """A number into a cell, or a record over another."""
        builder = self._builder
        if isinstance(target, Value):
            source = Value(target.kind, widened(builder, value, target.kind))
            for name in target.kind.__annotations__:
                to, origin = self.field(target, name), self.field(source, name)
                assert isinstance(to, Cell) and isinstance(origin, Cell)
                self.write(to, self.read(origin))
            return
        kind, stored_as = _READ_AS[target.dtype.name], _STORED_AS[target.dtype.name]
        code = widened(builder, value, kind)
        if kind is not float:
            code = builder.zext(code, stored_as) if kind is bool else builder.trunc(code, stored_as)
        self._tag(builder.store(code, target.address), target.column)

    def _entry(self, directory: Any, field: int, word: int, kind: Any) -> Any:
        entry = self._builder.load(self._offset(directory, INT(8 * (_WORDS * field + word))), typ=kind)
        self._tag(entry, "directory")
        return entry

    def _offset(self, address: Any, size: Any) -> Any:
        return self._builder.gep(address, [size], source_etype=_BYTE)

    def _tag(self, access: Any, column: str) -> None:
        module = self._builder.module
        node = module.add_metadata([column, module.add_metadata(["columns"]), INT(0)])
        access.set_metadata("tbaa", module.add_metadata([node, node, INT(0)]))


def _item_of(annotation: Any) -> Any:
    """What a `Table` or an `NDArray` holds. None for a single record."""
    if get_origin(annotation) is None:
        return None
    last = get_args(annotation)[-1]
    is_table = get_origin(annotation) is Table
    return last if is_table or get_origin(last) is None else get_args(last)[0]


def _dtype(item: Any) -> np.dtype[Any]:
    is_number = issubclass(item, np.generic)
    return np.dtype(item) if is_number else layout_of(item)
