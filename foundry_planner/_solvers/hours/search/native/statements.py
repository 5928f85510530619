"""Translates a function, and all that it calls, into a module of LLVM's language."""

import ast
import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from llvmlite import ir

from foundry_planner._solvers.hours.search.native import values
from foundry_planner._solvers.hours.search.native.expressions import Expressions
from foundry_planner._solvers.hours.search.native.values import OutsideSubsetError, Value, llvm_type

ENTRY = "entry"
"""The name of the translated function in the module."""


def translated(entry: Callable[..., object]) -> str:
    """Raises OutsideSubsetError, naming the place."""
    module = ir.Module()
    declared: dict[Any, Any] = {}
    waiting: list[Any] = []

    def declare(function: Any) -> Any:
        if function not in declared:
            *arguments, returns = map(llvm_type, function.__annotations__.values())
            name = ENTRY if function is entry else module.get_unique_name(function.__name__)
            declared[function] = ir.Function(module, ir.FunctionType(returns, arguments), name)
            declared[function].linkage = "external" if function is entry else "internal"
            declared[function].attributes.add("nounwind")
            waiting.append(function)
        return declared[function]

    declare(entry)
    while waiting:
        _Statements(waiting.pop(), declare).translate()
    return str(module)


@dataclass(frozen=True)
class _Loop:
    """A loop has a block to which `continue` jumps, and one to which `break` does."""

    again: Any
    after: Any


class _Statements(ast.NodeVisitor):
    """Visiting a statement writes its instructions."""

    def __init__(self, function: Any, declare: Callable[[Any], Any]) -> None:
        self._function, self._target = function, declare(function)
        self._prologue = ir.IRBuilder(self._target.append_basic_block())
        self._builder = ir.IRBuilder(self._target.append_basic_block())
        self._expressions = Expressions(self._builder, function.__globals__, declare)
        self._loops: list[_Loop] = []
        self._line = 1

    def translate(self) -> None:
        definition = ast.parse(inspect.getsource(self._function)).body[0]
        assert isinstance(definition, ast.FunctionDef)
        *arguments, (_, returns) = self._function.__annotations__.items()
        body = self._builder.block
        for (name, kind), code in zip(arguments, self._target.args, strict=True):
            self._set(name, Value(kind, code))
        try:
            self._block(definition.body[1:] if ast.get_docstring(definition) else definition.body)
        except (OutsideSubsetError, AttributeError, KeyError) as error:
            code = self._function.__code__
            place = f"{code.co_filename}, line {code.co_firstlineno + self._line - 1}"
            raise OutsideSubsetError(f"{place}: {error}") from error
        if returns is None:
            self._builder.ret_void()
        else:
            self._builder.unreachable()
        self._prologue.branch(body)

    def generic_visit(self, node: ast.AST) -> None:
        raise OutsideSubsetError(f"a statement of the kind {type(node).__name__} cannot be compiled")

    def visit_Expr(self, node: ast.Expr) -> None:
        self._expressions.visit(node.value)

    def visit_Assign(self, node: ast.Assign) -> None:
        value = self._expressions.value(node.value)
        for target in node.targets:
            self._assign(target, value)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> None:
        if node.value:
            self._assign(node.target, self._expressions.value(node.value))

    def visit_AugAssign(self, node: ast.AugAssign) -> None:
        self._assign(node.target, self._expressions.value(ast.BinOp(node.target, node.op, node.value)))

    def visit_Return(self, node: ast.Return) -> None:
        if node.value is None:
            self._builder.ret_void()
        else:
            kind = self._function.__annotations__["return"]
            self._builder.ret(values.widened(self._builder, self._expressions.value(node.value), kind))
        self._go_on_unreached()

    def visit_If(self, node: ast.If) -> None:
        with self._builder.if_else(self._expressions.test(node.test)) as (if_so, if_not):
            with if_so:
                self._block(node.body)
            with if_not:
                self._block(node.orelse)

    def visit_While(self, node: ast.While) -> None:
        self._loop(node, lambda: self._expressions.test(node.test), lambda: None)

    def visit_For(self, node: ast.For) -> None:
        match node.iter:
            case ast.Call(ast.Name("range"), [_] | [_, _] as limits):
                *_, first, end = [values.constant(0), *map(self._expressions.value, limits)]
            case _:
                raise OutsideSubsetError("a loop can only go over a range with no step")
        builder, counter = self._builder, self._prologue.alloca(values.INT)
        builder.store(first.code, counter)

        def take_next() -> None:
            current = builder.load(counter)
            self._assign(node.target, Value(int, current))
            builder.store(builder.add(current, values.INT(1)), counter)

        self._loop(node, lambda: builder.icmp_signed("<", builder.load(counter), end.code), take_next)

    def visit_Break(self, node: ast.Break) -> None:
        self._builder.branch(self._loops[-1].after)
        self._go_on_unreached()

    def visit_Continue(self, node: ast.Continue) -> None:
        self._builder.branch(self._loops[-1].again)
        self._go_on_unreached()

    def _block(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            self._line = statement.lineno
            self.visit(statement)

    def _loop(
        self, node: ast.For | ast.While, test: Callable[[], Any], begin_turn: Callable[[], None]
    ) -> None:
        if node.orelse:
            raise OutsideSubsetError("a loop cannot have an `else`")
        builder = self._builder
        again, body, after = (builder.append_basic_block() for _ in range(3))
        builder.branch(again)
        builder.position_at_end(again)
        builder.cbranch(test(), body, after)
        builder.position_at_end(body)
        begin_turn()
        self._loops.append(_Loop(again, after))
        self._block(node.body)
        self._loops.pop()
        builder.branch(again)
        builder.position_at_end(after)

    def _go_on_unreached(self) -> None:
        """A jump ends its block. What is written next needs another, which LLVM will drop."""
        self._builder.position_at_end(self._builder.append_basic_block())

    def _assign(self, target: ast.expr, value: Value) -> None:
        if isinstance(target, ast.Name):
            self._set(target.id, value)
        elif isinstance(target, ast.Tuple):
            for part, part_value in zip(target.elts, self._expressions.parts(value), strict=True):
                self._assign(part, part_value)
        else:
            self._expressions.memory.write(self._expressions.visit(target), value)

    def _set(self, name: str, value: Value) -> None:
        variables = self._expressions.variables
        if name not in variables:
            slot = self._prologue.alloca(llvm_type(value.kind))
            slot.type = values.POINTER  # llvmlite 0.45 misspells the type of a pointer to a pointer.
            variables[name] = Value(value.kind, slot)
        self._builder.store(values.widened(self._builder, value, variables[name].kind), variables[name].code)
