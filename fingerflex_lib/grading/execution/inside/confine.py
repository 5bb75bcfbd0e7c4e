"""Give up rights, then become the hand-in's program: python confine.py SETTINGS COMMAND...

Every restriction here is inherited by child processes, and none can be undone.
"""

import ctypes
import fcntl
import json
import os
import platform
import resource
import select
import signal
import socket
import stat
import struct
import sys
from contextlib import suppress
from typing import Any

LANDLOCK_CREATE, LANDLOCK_ADD, LANDLOCK_RESTRICT, PIDFD_SEND_SIGNAL = 444, 445, 446, 424
EXECUTE, WRITE_FILE, READ_FILE, READ_DIR, TRUNCATE = 1, 2, 4, 8, 1 << 14
SET_PDEATHSIG, SET_KEEPCAPS, SET_SECCOMP, SET_NO_NEW_PRIVS, CAP_AMBIENT = 1, 8, 22, 38, 47
CAP_DAC_READ_SEARCH = 2
ALLOW, ERRNO, KILL, EPERM = 0x7FFF0000, 0x00050000, 0x80000000, 1
ASK, NEW_LISTENER, RECEIVE, ANSWER, GO_AHEAD = 0x7FC00000, 8, 0xC0502100, 0xC0182101, 1
SCOPES_FROM = 6  # the version of Landlock that itself keeps signals within a run
# For each machine: its code, the number of seccomp, and the calls to refuse, pretend, and signal.
# Refused: socket, setpgid, setsid, open_by_handle_at, io_uring_setup, truncate.
# Pretended: the chmod, chown and utime families, which Landlock does not govern and copying uses.
SYSCALLS = {
    "x86_64": (
        0xC000003E,
        317,
        (41, 109, 112, 304, 425, 76),
        (90, 91, 268, 452, 92, 93, 94, 260, 132, 235, 261, 280),
        (62, 129, 200, 234, 297, 424),
    ),
    "aarch64": (
        0xC00000B7,
        277,
        (198, 154, 157, 265, 425, 45),
        (52, 53, 452, 54, 55, 88),
        (129, 130, 131, 138, 240, 424),
    ),
}


def call(name: str, *arguments: Any) -> int:
    """Call the C library, raising OSError if it fails."""
    values = [ctypes.c_long(one) if isinstance(one, int) else one for one in arguments]
    result = int(getattr(ctypes.CDLL(None, use_errno=True), name)(*values))
    if result < 0:
        raise OSError(ctypes.get_errno(), f"{name}: {os.strerror(ctypes.get_errno())}")
    return result


def apply_landlock(
    version: int, readable: list[str], listable: list[str], writable: list[str]
) -> None:
    """Allow no file but these."""
    everything = (1 << {1: 13, 2: 14}.get(version, 15)) - 1
    scopes = 0b11 if version >= SCOPES_FROM else 0  # no signals or abstract sockets to the outside
    ruleset = call("syscall", LANDLOCK_CREATE, struct.pack("QQQ", everything, 0, scopes), 24, 0)
    for paths, rights in (
        (readable, EXECUTE | READ_FILE | READ_DIR),
        (listable, READ_DIR),
        (writable, everything),
    ):
        for path in filter(os.path.exists, paths):
            handle = os.open(path, os.O_PATH)
            is_folder = stat.S_ISDIR(os.fstat(handle).st_mode)
            allowed = (
                rights if is_folder else rights & (EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE)
            )
            if allowed:
                call("syscall", LANDLOCK_ADD, ruleset, 1, struct.pack("=Qi", allowed, handle), 0)
            os.close(handle)
    call("syscall", LANDLOCK_RESTRICT, ruleset, 0)
    os.close(ruleset)


def apply_seccomp(on_signals: int = ALLOW) -> int:
    """Refuse sockets, and leaving the process group by which the run is stopped.

    With ASK, return the handle on which the kernel asks about each signal.
    """
    machine, seccomp, refused, pretended, signals = SYSCALLS[platform.machine()]
    answers = dict.fromkeys(refused, ERRNO | EPERM) | dict.fromkeys(signals, on_signals)
    if on_signals == ASK:
        answers[PIDFD_SEND_SIGNAL] = ERRNO | EPERM  # which does not say who it is for
    load, if_equal, if_at_least, answer = 0x20, 0x15, 0x35, 0x06
    steps = [(load, 0, 0, 4), (if_equal, 1, 0, machine), (answer, 0, 0, KILL), (load, 0, 0, 0)]
    steps += [(if_at_least, 0, 1, 0x40000000), (answer, 0, 0, KILL)]  # the x32 numbering
    for number, result in (answers | dict.fromkeys(pretended, ERRNO)).items():
        steps += [(if_equal, 0, 1, number), (answer, 0, 0, result)]
    steps.append((answer, 0, 0, ALLOW))
    program = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    whole = struct.pack("HP", len(steps), ctypes.addressof(program))
    if on_signals == ASK:
        return call("syscall", seccomp, 1, NEW_LISTENER, whole)
    return call("prctl", SET_SECCOMP, 2, whole, 0, 0)


def start_signal_guard() -> socket.socket:
    """Start a process that the run cannot reach, and return the way to send it that handle."""
    (ours, its), group = socket.socketpair(), os.getpgrp()
    if child := os.fork():
        os.waitpid(child, 0)
        its.close()
        return ours
    try:
        os.setpgid(0, 0)
        if not os.fork():  # or the hand-in would have a child that it never started
            ours.close()
            guard_signals(socket.recv_fds(its, 1, 1)[1][0], group)
    finally:
        os._exit(0)


def guard_signals(listener: int, group: int) -> None:
    """Let a signal through only if it stays in the run's process group, until the run ends."""
    (waiting := select.poll()).register(listener, select.POLLIN)
    while waiting.poll()[0][1] & select.POLLIN:
        with suppress(OSError):  # the sender has gone
            fcntl.ioctl(listener, RECEIVE, request := bytearray(80))
            key, target = struct.unpack_from("=Q24xi", request)
            try:
                is_inside = target in (0, -group) or (target > 0 and os.getpgid(target) == group)
                error = 0 if is_inside else EPERM
            except OSError as failure:
                error = failure.errno or EPERM
            fcntl.ioctl(
                listener, ANSWER, struct.pack("QqiI", key, 0, -error, GO_AHEAD * (not error))
            )


def enter_landlock(settings: dict[str, Any]) -> None:
    """A run with a user of its own can signal nobody else. Nor can one under a newer Landlock."""
    version = call("syscall", LANDLOCK_CREATE, 0, 0, 1)
    guard = None if version >= SCOPES_FROM or settings["user"] else start_signal_guard()
    apply_landlock(version, settings["readable"], settings["listable"], settings["writable"])
    if guard is None:
        apply_seccomp()
        return
    try:
        listener = apply_seccomp(ASK)
    except OSError:  # a process may have only one listener, and a container may have taken it
        apply_seccomp(ERRNO | EPERM)
    else:
        socket.send_fds(guard, [b"."], [listener])
        os.close(listener)


def become(user: int, *, may_read: bool) -> None:
    """Stop being root. Under Landlock, `may_read` keeps a Python in root's home usable."""
    call("prctl", SET_KEEPCAPS, int(may_read), 0, 0, 0)
    os.setgroups([])
    os.setgid(user)
    os.setuid(user)
    if may_read:
        only = 1 << CAP_DAC_READ_SEARCH
        header = ctypes.create_string_buffer(struct.pack("Ii", 0x20080522, 0))
        call("capset", header, struct.pack("6I", only, only, only, 0, 0, 0))
        call("prctl", CAP_AMBIENT, 2, CAP_DAC_READ_SEARCH, 0, 0)


def confine(settings: dict[str, Any]) -> None:
    isolation = settings["isolation"]
    for name, most in settings["limits"].items():
        hard = resource.getrlimit(getattr(resource, name))[1]
        most = most if hard == resource.RLIM_INFINITY else min(most, hard)
        resource.setrlimit(getattr(resource, name), (most, most))
    if isolation == "none":
        return
    call("prctl", SET_NO_NEW_PRIVS, 1, 0, 0, 0)
    if isolation == "landlock":
        enter_landlock(settings)
    elif isolation == "user":
        apply_seccomp()
    if settings["user"]:
        become(settings["user"], may_read=isolation == "landlock" and not settings["reachable"])
    call("prctl", SET_PDEATHSIG, signal.SIGKILL, 0, 0, 0)


if __name__ == "__main__":
    confine(json.loads(sys.argv[1]))
    os.execv(sys.argv[2], sys.argv[2:])
