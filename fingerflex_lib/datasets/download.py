"""Fetching the real recordings from Stanford's library."""

import hashlib
import shutil
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import requests
from tqdm import tqdm

from fingerflex_lib.datasets.discovery import unpack
from fingerflex_lib.datasets.formats import explained
from fingerflex_lib.datasets.formats.base import MAX_DATA_SET_BYTES, MAX_RECORDING_BYTES
from fingerflex_lib.datasets.locations import data_folder
from fingerflex_lib.errors import InputError
from fingerflex_lib.files import PathLike, atomic_write

LIBRARY = "https://stacks.stanford.edu/file/druid:zk881ps0522"
TERMS = """\
The recordings are by Kai J. Miller and Gerwin Schalk, under the licence CC BY-SA 4.0. Cite:
  Schalk et al. 2007, J Neural Eng 4:264-275
  Miller 2019, doi:10.1038/s41562-019-0678-3
A publication must also carry the ethics statement that comes with the library."""


@dataclass(frozen=True)
class Archive:
    """A zip to download, and the SHA-256 of each file wanted from it (None where unknown)."""

    name: str
    url: str
    checksums: dict[str, str | None]


# The zip has been re-packed before, so its files are checked and not the zip itself.
# These sums come from a third party's copies.
COMPETITION = Archive(
    "competition",
    f"{LIBRARY}/BCI_Competion4_dataset4_data_fingerflexions.zip",  # the spelling is the library's
    {
        "sub1_comp.mat": "0f479b5b0317bb4789ff7687de388382ef83d4c1eb360aac5fec0ef54ef23cf5",
        "sub2_comp.mat": "a62643ea293f1bf7b167286b736811a72ea20ea89dbe3dfcd3b94db4869381a6",
        "sub3_comp.mat": "f8c30847744e664922de6dd0c5560bb85fb0a07fcaee84b139e0b075762d99bb",
        "sub1_testlabels.mat": "f4dd37941f0d878e87d9d7297ada0493b5a44874dbaa659472d048d4b7555dea",
        "sub2_testlabels.mat": "fb902a3b63f7f53b41d6d548bbdd00f2164a239bd4e205e82042e3ffa3e3e8a4",
        "sub3_testlabels.mat": "8216229b86f04e9b25648a11f431a735fabc777e7e308c0445e5c391525c4897",
    },
)
MILLER_PATIENTS = ("bp", "cc", "ht", "jc", "jp", "mv", "wc", "wm", "zt")
MILLER = Archive(
    "miller",
    f"{LIBRARY}/fingerflex.zip",
    {f"{code}_fingerflex.mat": None for code in MILLER_PATIENTS},
)


class _TransferError(Exception):
    """A failure that another try may cure."""


def fetch(
    folder: PathLike | None = None,
    archive: Archive = COMPETITION,
    *,
    verify: bool = True,
    tries: int = 4,
    pause: float = 1.0,
) -> Path:
    """Download, check and unpack an archive. Return the folder that holds its files.

    Files that are already right are kept, and a cut-off transfer goes on where it stopped.
    """
    target = Path(folder).expanduser() if folder else data_folder() / archive.name
    sums = archive.checksums if verify else dict.fromkeys(archive.checksums)
    missing = {name: sha for name, sha in sums.items() if not _is_intact(target / name, sha)}
    if not missing:
        return target
    for name in missing:
        if (target / name).exists():
            raise InputError(
                f"{target / name} does not match its checksum. Move it away to download it "
                "again, or pass --no-verify to keep it."
            )
    target.mkdir(parents=True, exist_ok=True)
    draft = target / f".{archive.name}.zip.part"
    cause = "no try was allowed"
    for attempt in range(tries):
        time.sleep(pause * (2**attempt - 1))
        try:
            _download(archive.url, draft)
            _install(draft, target, missing)
        except _TransferError as error:
            cause = str(error)
        except InputError as error:
            cause = str(error)
            break
        else:
            draft.unlink()
            return target
    raise InputError(
        f"Could not fetch {archive.url}: {cause}. To do it by hand, download that zip in a browser "
        f"and put {', '.join(missing)} in {target}. Until then, practice data is used."
    )


def _is_intact(path: Path, checksum: str | None) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return checksum is None or hashlib.file_digest(file, "sha256").hexdigest() == checksum


def _download(url: str, draft: Path) -> None:
    done = draft.stat().st_size if draft.exists() else 0
    headers = {"Accept-Encoding": "identity"} | ({"Range": f"bytes={done}-"} if done else {})
    try:
        with requests.get(url, headers=headers, stream=True, timeout=30) as response:
            status = response.status_code
            if status == requests.codes.range_not_satisfiable and done:
                return  # it is all here already
            if status >= 400:
                kind = _TransferError if status >= 500 or status == 429 else InputError
                raise kind(f"the server answered {status} {response.reason}")
            _save(response, draft, done if status == requests.codes.partial_content else 0)
    except requests.exceptions.ChunkedEncodingError:
        raise _TransferError("the transfer was cut off") from None
    except requests.exceptions.SSLError:
        raise InputError("the server's certificate could not be verified") from None
    except (requests.ConnectionError, requests.Timeout):
        raise _TransferError("the server cannot be reached; you may be offline") from None
    except requests.RequestException as error:
        raise InputError(str(error)) from None


def _save(response: requests.Response, draft: Path, done: int) -> None:
    length = response.headers.get("Content-Length", "")
    total = done + int(length) if length.isdecimal() else None
    bar = tqdm(desc="Downloading", total=total, initial=done, unit="B", unit_scale=True)
    with bar, draft.open("ab" if done else "wb") as file:
        for chunk in response.iter_content(2**16):
            if max(total or 0, file.tell()) > MAX_RECORDING_BYTES:
                raise InputError("the file is far larger than the data set")
            bar.update(file.write(chunk))
        if total and file.tell() < total:
            raise _TransferError("the transfer was cut off")


def _install(draft: Path, target: Path, wanted: dict[str, str | None]) -> None:
    """Check every wanted file before any of them is put in place."""
    with tempfile.TemporaryDirectory(dir=target, prefix=".") as scratch:
        try:
            with explained("the download"):
                found = {p.name: p for p, _ in unpack(draft, Path(scratch), MAX_DATA_SET_BYTES)}
        except InputError:
            draft.unlink()
            raise _TransferError("what arrived is corrupt, or is not a zip") from None
        for name, checksum in wanted.items():
            if name not in found:
                draft.unlink()
                raise InputError(f"the zip has no {name}")
            if not _is_intact(found[name], checksum):
                draft.unlink()
                raise InputError(
                    f"{name} does not match its checksum, so it is corrupt or the library has "
                    "changed it (--no-verify accepts it as it is)"
                )
        for name in wanted:
            with found[name].open("rb") as source, atomic_write(target / name) as copy:
                shutil.copyfileobj(source, copy)
