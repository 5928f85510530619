"""Translates the expressions of one function."""

import ast
import builtins
import math
from collections.abc import Callable
from functools import partial, reduce
from typing import Any, NoReturn, get_args

from foundry_planner._solvers.hours.search.native import values
from foundry_planner._solvers.hours.search.native.memory import Array, Cell, Memory
from foundry_planner._solvers.hours.search.native.values import BOOL, OutsideSubsetError, Value


class Expressions(ast.NodeVisitor):
    """Visiting an expression writes its instructions, and gives a Value, Cell, Array or Python object."""

    def __init__(self, builder: Any, namespace: dict[str, Any], declare: Callable[[Any], Any]) -> None:
        self.variables: dict[str, Value] = {}
        """The kind and the address of each."""
        self.memory = Memory(builder)
        self._builder, self._namespace, self._declare = builder, namespace, declare

    def value(self, node: ast.expr) -> Value:
        found = self.visit(node)
        if isinstance(found, Cell):
            return self.memory.read(found)
        return found if isinstance(found, Value) else values.constant(found)

    def test(self, node: ast.expr) -> Any:
        return values.truth(self._builder, self.value(node))

    def parts(self, whole: Value) -> list[Value]:
        """Of a tuple."""
        kinds = get_args(whole.kind)
        return [
            Value(kind, self._builder.extract_value(whole.code, index)) for index, kind in enumerate(kinds)
        ]

    def generic_visit(self, node: ast.AST) -> NoReturn:
        raise OutsideSubsetError(f"`{ast.unparse(node)}` cannot be compiled")

    def visit_Constant(self, node: ast.Constant) -> Value:
        return values.constant(node.value)

    def visit_Name(self, node: ast.Name) -> Any:
        if variable := self.variables.get(node.id):
            return Value(variable.kind, self._builder.load(variable.code))
        return self._namespace[node.id] if node.id in self._namespace else vars(builtins)[node.id]

    def visit_Attribute(self, node: ast.Attribute) -> Any:
        owner = self.visit(node.value)
        return self.memory.field(owner, node.attr) if isinstance(owner, Value) else getattr(owner, node.attr)

    def visit_Subscript(self, node: ast.Subscript) -> Value | Cell:
        match node:
            case ast.Subscript(ast.Attribute(array, "shape"), ast.Constant(int(axis))):
                return self.memory.length(self.visit(array), axis)
        indices = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        return self.memory.item(self.visit(node.value), [self.value(index) for index in indices])

    def visit_Tuple(self, node: ast.Tuple) -> Value:
        parts = [self.value(part) for part in node.elts]
        kind = tuple.__class_getitem__(tuple(part.kind for part in parts))
        whole = values.llvm_type(kind)(None)
        for index, part in enumerate(parts):
            whole = self._builder.insert_value(whole, part.code, index)
        return Value(kind, whole)

    def visit_BinOp(self, node: ast.BinOp) -> Value:
        return values.calculated(self._builder, node.op, self.value(node.left), self.value(node.right))

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Value:
        if isinstance(node.op, ast.Not):
            return Value(bool, self._builder.not_(self.test(node.operand)))
        if isinstance(node.op, ast.USub):
            return values.negated(self._builder, self.value(node.operand))
        return self.generic_visit(node)

    def visit_Compare(self, node: ast.Compare) -> Value:
        """All the operands of a chain are evaluated, even after one comparison has failed."""
        operands = [self.value(operand) for operand in (node.left, *node.comparators)]
        outcomes = map(partial(values.compared, self._builder), node.ops, operands, operands[1:])
        return Value(bool, reduce(self._builder.and_, outcomes))

    def visit_BoolOp(self, node: ast.BoolOp) -> Value:
        """It gives a bool, and not the operand that decided."""
        first, *others = node.values
        rest = others[0] if len(others) == 1 else ast.BoolOp(node.op, others)
        is_and = isinstance(node.op, ast.And)

        def go_on() -> Value:
            return Value(bool, self.test(rest))

        def decide() -> Value:
            return Value(bool, BOOL(not is_and))

        return self._either(self.test(first), *((go_on, decide) if is_and else (decide, go_on)))

    def visit_IfExp(self, node: ast.IfExp) -> Value:
        return self._either(
            self.test(node.test), partial(self.value, node.body), partial(self.value, node.orelse)
        )

    def visit_Call(self, node: ast.Call) -> Value:
        builder, function = self._builder, self.visit(node.func)
        if node.keywords:
            raise OutsideSubsetError("arguments cannot be given by name")
        if function is len:
            array: Array = self.visit(node.args[0])
            return self.memory.length(array, 0)
        arguments = [self.value(argument) for argument in node.args]
        if function in (min, max):
            return reduce(
                partial(values.extreme, builder, ast.Lt() if function is min else ast.Gt()), arguments
            )
        if function is abs:
            return values.extreme(builder, ast.Gt(), arguments[0], values.negated(builder, arguments[0]))
        if function in (int, math.ceil):
            return (values.truncated if function is int else values.rounded_up)(builder, arguments[0])
        *kinds, returns = function.__annotations__.values()
        passed = [values.widened(builder, *pair) for pair in zip(arguments, kinds, strict=True)]
        return Value(returns, builder.call(self._declare(function), passed))

    def _either(self, test: Any, if_so: Callable[[], Value], if_not: Callable[[], Value]) -> Value:
        """Only the side that is chosen is evaluated."""
        builder, sides = self._builder, []
        with builder.if_else(test) as branches:
            for branch, evaluate in zip(branches, (if_so, if_not), strict=True):
                with branch:
                    sides.append((evaluate(), builder.block))
        kinds = {side.kind for side, _ in sides}
        if len(kinds) > 1:
            raise OutsideSubsetError("the two sides of a choice are of different kinds")
        chosen = builder.phi(sides[0][0].code.type)
        for side, block in sides:
            chosen.add_incoming(side.code, block)
        return Value(kinds.pop(), chosen)
