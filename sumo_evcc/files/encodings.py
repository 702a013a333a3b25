"""Which encoding a file is in: the one that it shows, the one that the user names, or UTF-8."""

import codecs
import re

WAY_OUT = (
    'Save the file as UTF-8 (in Excel, "CSV UTF-8"), or name its encoding, such as gbk, shift-jis, '
    "cp949 or cp1251: in rsus.encoding for sites, and in traffic.encoding for recorded traffic."
)

_STARTS = {
    rb"\xff\xfe\0\0|\0\0\xfe\xff": "utf-32",
    rb"\xff\xfe|\xfe\xff": "utf-16",
    rb"\xef\xbb\xbf": "utf-8-sig",
    rb"[^\0]\0[^\0]\0": "utf-16-le",
    rb"\0[^\0]\0[^\0]": "utf-16-be",
}
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")
# What Windows saves under these names has more characters than the standard of that name.
_ON_WINDOWS = {"shift_jis": "cp932", "euc_kr": "cp949", "gb2312": "gbk", "big5": "cp950"}


def checked_name(name: object) -> str:
    """The name of an encoding as the user typed it. A bare number is a Windows code page."""
    typed = f"cp{name}" if str(name).isdecimal() else str(name)
    try:
        b"\n".decode(typed, "ignore")  # also fails for a codec that is not for text
    except (LookupError, ValueError):
        raise ValueError("give an encoding, such as gbk, shift-jis, cp949 or cp1251") from None
    return typed


def of_file(start: bytes, named: str | None) -> str:
    """The codec for a file that starts with these bytes, given the encoding that the user named."""
    for pattern, encoding in _STARTS.items():
        if re.match(pattern, start):
            return encoding
    if declared := _DECLARED.match(start):
        # A declaration that can be read byte by byte is not in UTF-16, whatever it says.
        return "utf-8" if b"utf" in declared[1].lower() else declared[1].decode()
    if named is None or _is_surely_utf8(start):
        return "utf-8"
    return _ON_WINDOWS.get(codecs.lookup(named).name, named)


def _is_surely_utf8(start: bytes) -> bool:
    """Whether the bytes are UTF-8 by more than chance. One Chinese character in seven is so."""
    try:
        characters = set(codecs.getincrementaldecoder("utf-8")().decode(start))
    except UnicodeError:
        return False
    beyond_ascii = "".join(character for character in characters if not character.isascii())
    return len(beyond_ascii) > 3 or len(beyond_ascii.encode()) > 2 * len(beyond_ascii)
