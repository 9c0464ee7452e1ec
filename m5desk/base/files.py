"""Reading within a size limit, and writing whole or not at all."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from m5desk.base import limits
from m5desk.base.language import tr
from m5desk.base.problems import InputError, Problem


def system_cause(error: OSError) -> str:
    """Why the system refused, in plain words."""
    if isinstance(error, FileNotFoundError):
        return tr("there is no such file or folder")
    if isinstance(error, IsADirectoryError):
        return tr("it is a folder, not a file")
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return tr("access is denied; it may be read-only, or open in another program")
    if error.errno in (errno.ENOSPC, errno.EFBIG):
        return tr("the disk is full")
    return error.strerror or str(error)


def read_bytes(path: str | Path) -> bytes:
    try:
        with Path(path).open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        cause = tr("cannot be read: {cause}").format(cause=system_cause(error))
        raise InputError(Problem(str(path), cause)) from error
    if len(data) > limits.FILE_BYTES:
        cause = tr("is larger than {size} MB; keep only the part that you need")
        raise InputError(Problem(str(path), cause.format(size=limits.FILE_BYTES // 2**20)))
    return data


def decode(data: bytes) -> str:
    """Text by its byte-order mark, else strict UTF-8, else cp1252 (as Windows saves Spanish)."""
    if data.startswith((b"\xff\xfe\0\0", b"\0\0\xfe\xff")):
        return data.decode("utf-32", "replace")
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", "replace")
    head = data[:400]
    if head.count(0) > len(head) // 3:
        # UTF-16 without its mark: Latin text then has a zero in every other byte.
        return data.decode(
            "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be", "replace"
        )
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


@contextmanager
def whole_file(path: str | Path) -> Iterator[Path]:
    """Yield a scratch path to write; it takes the place of `path` only if all goes well."""
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".m5desk-{secrets.token_hex(4)}{target.suffix}"
    try:
        if target.is_dir():
            raise IsADirectoryError
        if Path(path).exists() and not Path(path).is_file():
            # A device or a pipe must be written to, never replaced.
            yield Path(path)
            return
        scratch.touch(exist_ok=False)
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        cause = tr("cannot be written: {cause}").format(cause=system_cause(error))
        raise InputError(Problem(str(path), cause)) from error
    finally:
        with suppress(OSError):
            scratch.unlink()
