"""Has LLVM compile a function for this processor, and keeps the result for the next time."""

import contextlib
import ctypes
import hashlib
import inspect
import os
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import llvmlite
from llvmlite import binding

from foundry_planner._solvers.hours.search.native.memory import directory_of
from foundry_planner._solvers.hours.search.native.statements import ENTRY, translated

_DIGEST_BYTES = 32


class Compiled:
    """This is a function from a state and an int to a bool, as machine code that runs without the GIL."""

    def __init__(self, function: Callable[[Any, int], bool], cache: Path | None = None) -> None:
        """All that the function calls must lie in its own folder, or the cache would miss a change to it."""
        binding.initialize_native_target()
        binding.initialize_native_asmprinter()
        # LLVM may turn a loop into a call of one of these.
        for name, routine in (
            ("memcpy", ctypes.memmove),
            ("memmove", ctypes.memmove),
            ("memset", ctypes.memset),
        ):
            binding.add_symbol(name, ctypes.cast(routine, ctypes.c_void_p).value)
        target = binding.Target.from_triple(binding.get_process_triple())
        machine = target.create_target_machine(binding.get_host_cpu_name(), _processor_features(), jit=True)

        file = cache / f"{_fingerprint(function)}.bin" if cache else None
        code = _read(file) if file else None
        if code is None:
            code = _object_code(translated(function), machine)
            if file:
                _write(file, code)
        self._engine = binding.create_mcjit_compiler(binding.parse_assembly(""), machine)
        self._engine.add_object_file(binding.ObjectFileRef.from_data(code))
        self._engine.finalize_object()
        signature = ctypes.CFUNCTYPE(ctypes.c_uint8, ctypes.c_void_p, ctypes.c_int64)
        self._entry = signature(self._engine.get_function_address(ENTRY))

    def bound_to(self, state: Any) -> Callable[[int], bool]:
        return partial(self._call, state, directory_of(state))

    def _call(self, state: Any, directory: Any, number: int) -> bool:
        """It is given the state only to keep that alive. Of a bool, LLVM sets just the lowest bit."""
        return bool(self._entry(directory.ctypes.data, number) & 1)


def _processor_features() -> str:
    try:
        return str(binding.get_host_cpu_features().flatten())
    except RuntimeError:
        return ""


def _object_code(source: str, machine: Any) -> bytes:
    module = binding.parse_assembly(source)
    module.triple, module.data_layout = machine.triple, str(machine.target_data)
    module.verify()
    # A higher level takes half as long again to compile, and runs no faster.
    options = binding.create_pipeline_tuning_options(speed_level=1)
    # The loops are short, so these would only cost time.
    options.loop_vectorization = options.slp_vectorization = options.loop_unrolling = False
    passes = binding.create_pass_builder(machine, options)
    passes.getModulePassManager().run(module, passes)
    return bytes(machine.emit_object(module))


def _fingerprint(function: Callable[..., object]) -> str:
    """It changes with the function's sources, the translator's, LLVM and the processor."""
    facts = (
        llvmlite.__version__,
        binding.get_process_triple(),
        binding.get_host_cpu_name(),
        _processor_features(),
    )
    digest = hashlib.sha256(repr((function.__qualname__, facts)).encode())
    for folder in (Path(inspect.getfile(sys.modules[function.__module__])).parent, Path(__file__).parent):
        for source in sorted(folder.glob("*.py")):
            digest.update(source.read_bytes())
    return digest.hexdigest()[:32]


def _read(file: Path) -> bytes | None:
    """None if it is missing or damaged."""
    try:
        content = file.read_bytes()
    except OSError:
        return None
    digest, code = content[:_DIGEST_BYTES], content[_DIGEST_BYTES:]
    return code if hashlib.sha256(code).digest() == digest else None


def _write(file: Path, code: bytes) -> None:
    """If it cannot be written, the next start compiles again."""
    with contextlib.suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        draft = file.with_suffix(f".{os.getpid()}")
        draft.write_bytes(hashlib.sha256(code).digest() + code)
        draft.replace(file)
