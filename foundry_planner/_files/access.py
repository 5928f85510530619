"""Who may write a file, and who has it open, on POSIX systems and on Windows."""

import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from foundry_planner._text import Message


def open_elsewhere(path: Path) -> Message | None:
    """A warning, if a spreadsheet program's lock file lies beside the workbook."""
    real = Path(os.path.realpath(path))
    lock_files = {"LibreOffice": f".~lock.{real.name}#", "Excel": f"~${real.name}"}
    for program, lock_file in lock_files.items():
        if os.path.exists(real) and os.path.lexists(real.parent / lock_file):  # noqa: PTH110  It never raises.
            return Message(
                "{file} seems to be open in {program}. Saving it there later would bring the old plan back.",
                file=path.name,
                program=program,
            )
    return None


if sys.platform == "win32":
    import _winapi
    import ctypes

    _ACCESS_DENIED = 5
    _SHARE_WITH_ALL = 7
    _ACCESS_LIST = 4

    def may_write(path: Path) -> bool:
        """Whether its permissions allow that, even if it is locked now. `os.access` ignores them here."""
        try:
            handle = _winapi.CreateFile(
                str(path), _winapi.GENERIC_WRITE, _SHARE_WITH_ALL, 0, _winapi.OPEN_EXISTING, 0, 0
            )
        except OSError as error:
            return error.winerror != _ACCESS_DENIED
        _winapi.CloseHandle(handle)
        return True

    def copy_permissions(source: Path, target: Path) -> None:
        """As far as the drive and this user's rights allow."""
        security, size = ctypes.windll.advapi32, ctypes.c_ulong()
        security.GetFileSecurityW(str(source), _ACCESS_LIST, None, 0, ctypes.byref(size))
        descriptor = ctypes.create_string_buffer(size.value)
        if security.GetFileSecurityW(str(source), _ACCESS_LIST, descriptor, size, ctypes.byref(size)):
            security.SetFileSecurityW(str(target), _ACCESS_LIST, descriptor)

else:
    _ACCESS_LIST = "system.posix_acl_access"
    _UNCHANGED = -1

    def may_write(path: Path) -> bool:
        """Whether its permissions allow that, even if it is locked now."""
        return os.access(path, os.W_OK)

    def copy_permissions(source: Path, target: Path) -> None:
        """As far as the drive and this user's rights allow: anyone keeps a group, but only root an owner."""
        with suppress(OSError):
            os.chown(target, _UNCHANGED, source.stat().st_gid)
        with suppress(OSError):
            shutil.copymode(source, target)
        if sys.platform == "linux":
            with suppress(OSError):
                os.setxattr(target, _ACCESS_LIST, os.getxattr(source, _ACCESS_LIST))
        with suppress(OSError):
            os.chown(target, source.stat().st_uid, _UNCHANGED)
