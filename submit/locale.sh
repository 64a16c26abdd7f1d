# shellcheck shell=bash
# Java reads arguments and file names in the locale's character set, and in the C locale, as under cron or in a container,
# it would garble all but ASCII. The launcher and the submit scripts source this file, which then picks UTF-8.

use_utf8_for_ascii() {
  local candidate
  case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | ASCII | '') ;;
  # Java falls back to C if any part of the locale is not installed.
  *) [[ -z $(locale 2>&1 >/dev/null) ]] && return ;;
  esac
  for candidate in C.UTF-8 en_US.UTF-8; do
    [[ $({ LC_ALL=$candidate locale charmap; } 2>/dev/null) == UTF-8 ]] && break
  done
  export LC_ALL=$candidate
}

use_utf8_for_ascii
