"""What an expression can stand for while it is translated, and the arithmetic on it."""

import ast
from dataclasses import dataclass
from typing import Any, get_args, get_origin

from llvmlite import ir

INT, FLOAT, BOOL, POINTER = ir.IntType(64), ir.DoubleType(), ir.IntType(1), ir.PointerType()
_NUMBER_TYPES = {int: INT, float: FLOAT, bool: BOOL}

_ON_INTS = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.LShift: "shl",
    ast.RShift: "ashr",
    ast.BitAnd: "and_",
    ast.BitXor: "xor",
}
_ON_FLOATS = {ast.Add: "fadd", ast.Sub: "fsub", ast.Mult: "fmul", ast.Div: "fdiv"}
_COMPARISONS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}


class OutsideSubsetError(TypeError):
    """The source uses Python that cannot be compiled."""


@dataclass(frozen=True)
class Value:
    """A value is a number, or the address of a record or of the state."""

    kind: Any
    """Its Python class."""
    code: Any
    """The LLVM value."""


def llvm_type(kind: Any) -> Any:
    if kind is None:
        return ir.VoidType()
    if get_origin(kind) is tuple:
        return ir.LiteralStructType([llvm_type(part) for part in get_args(kind)])
    return _NUMBER_TYPES.get(kind, POINTER)


def constant(number: object) -> Value:
    if type(number) not in _NUMBER_TYPES:
        raise OutsideSubsetError(f"{number!r} is not a number")
    return Value(type(number), _NUMBER_TYPES[type(number)](number))


def widened(builder: Any, value: Value, kind: Any) -> Any:
    """Its code as that kind. As in Python's typing, a bool may pass for an int, and an int for a float."""
    if value.kind == kind:
        return value.code
    if (value.kind, kind) == (bool, int):
        return builder.zext(value.code, INT)
    if (value.kind, kind) == (int, float):
        return builder.sitofp(value.code, FLOAT)
    raise OutsideSubsetError(f"a {value.kind.__name__} is used as a {kind.__name__}")


def common_kind(left: Value, right: Value) -> type:
    return float if float in (left.kind, right.kind) else int


def truth(builder: Any, value: Value) -> Any:
    return value.code if value.kind is bool else compared(builder, ast.NotEq(), value, constant(0))


def compared(builder: Any, operator: ast.cmpop, left: Value, right: Value) -> Any:
    kind = common_kind(left, right)
    compare = builder.fcmp_ordered if kind is float else builder.icmp_signed
    return compare(_COMPARISONS[type(operator)], widened(builder, left, kind), widened(builder, right, kind))


def calculated(builder: Any, operator: ast.operator, left: Value, right: Value) -> Value:
    kind = float if isinstance(operator, ast.Div) else common_kind(left, right)
    first, second = widened(builder, left, kind), widened(builder, right, kind)
    if kind is int and isinstance(operator, ast.FloorDiv | ast.Mod):
        quotient = _floor_quotient(builder, first, second)
        is_quotient = isinstance(operator, ast.FloorDiv)
        return Value(int, quotient if is_quotient else builder.sub(first, builder.mul(quotient, second)))
    instruction = (_ON_FLOATS if kind is float else _ON_INTS)[type(operator)]
    return Value(kind, getattr(builder, instruction)(first, second))


def extreme(builder: Any, beats: ast.cmpop, left: Value, right: Value) -> Value:
    """`min` or `max`."""
    kind = common_kind(left, right)
    choices = widened(builder, right, kind), widened(builder, left, kind)
    return Value(kind, builder.select(compared(builder, beats, right, left), *choices))


def negated(builder: Any, value: Value) -> Value:
    return calculated(builder, ast.Sub(), constant(0), value)


def truncated(builder: Any, value: Value) -> Value:
    return Value(
        int, builder.fptosi(value.code, INT) if value.kind is float else widened(builder, value, int)
    )


def rounded_up(builder: Any, value: Value) -> Value:
    """Without the C library, whose functions are not found in the same way on every system."""
    whole = truncated(builder, value)
    return calculated(builder, ast.Add(), whole, Value(bool, compared(builder, ast.Lt(), whole, value)))


def _floor_quotient(builder: Any, dividend: Any, divisor: Any) -> Any:
    """The processor rounds toward zero, and Python rounds down."""
    is_inexact = builder.icmp_signed("!=", builder.srem(dividend, divisor), INT(0))
    is_negative = builder.icmp_signed("<", builder.xor(dividend, divisor), INT(0))
    return builder.sub(
        builder.sdiv(dividend, divisor), builder.zext(builder.and_(is_inexact, is_negative), INT)
    )
