// The modules that come with a language, where their names alone do not tell.

const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const PYTHON_LIBRARY = names(`
  abc argparse array ast asynchat asyncio asyncore atexit base64 bdb binascii bisect builtins bz2
  cProfile calendar cgi cmath cmd code codecs codeop collections colorsys compileall concurrent
  configparser contextlib contextvars copy copyreg csv ctypes curses dataclasses datetime dbm
  decimal difflib dis distutils doctest email encodings ensurepip enum errno faulthandler fcntl
  filecmp fileinput fnmatch fractions ftplib functools gc getopt getpass gettext glob graphlib grp
  gzip hashlib heapq hmac html http imaplib imp importlib inspect io ipaddress itertools json
  keyword linecache locale logging lzma mailbox marshal math mimetypes mmap modulefinder msvcrt
  multiprocessing netrc nt ntpath numbers opcode operator optparse os pathlib pdb pickle pipes
  pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile pydoc
  pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets select
  selectors shelve shlex shutil signal site smtpd smtplib socket socketserver sqlite3 ssl stat
  statistics string stringprep struct subprocess symtable sys sysconfig syslog tarfile telnetlib
  tempfile termios textwrap threading time timeit tkinter token tokenize tomllib trace traceback
  tracemalloc tty turtle types typing unicodedata unittest urllib uuid venv warnings wave weakref
  webbrowser winreg winsound wsgiref xml xmlrpc zipapp zipfile zipimport zlib zoneinfo
`);

export const RUBY_LIBRARY = names(`
  English base64 benchmark bigdecimal cgi csv date delegate digest erb etc fileutils find
  forwardable io ipaddr json logger monitor net open-uri open3 openssl optparse ostruct pathname
  pp rbconfig resolv rubygems securerandom set shellwords singleton socket stringio strscan tempfile time
  timeout tmpdir uri yaml zlib
`);
