// Package units reads and prints numbers as ns-2 does (manual section 3.4.2).
// Reading is lenient: it takes the number at the start of the text and ignores
// what it does not understand.
package units

import (
	"math"
	"strconv"
	"strings"
)

const spaces = " \t\n\v\f\r"

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func skipDigits(text string, i int) int {
	for i < len(text) && isDigit(text[i]) {
		i++
	}
	return i
}

func skipSign(text string, i int) int {
	if i < len(text) && (text[i] == '+' || text[i] == '-') {
		i++
	}
	return i
}

// Split divides text into the decimal number it starts with and the rest.
func Split(text string) (number, rest string) {
	text = strings.TrimLeft(text, spaces)
	start := skipSign(text, 0)
	end := skipDigits(text, start)
	digits := end - start
	if end < len(text) && text[end] == '.' {
		end = skipDigits(text, end+1)
		digits = end - start - 1
	}
	if digits == 0 {
		return "", text
	}
	if end < len(text) && text[end]|0x20 == 'e' {
		exponent := skipSign(text, end+1)
		if after := skipDigits(text, exponent); after > exponent {
			end = after
		}
	}
	return text[:end], text[end:]
}

func decimal(text string) (float64, string) {
	number, rest := Split(text)
	value, _ := strconv.ParseFloat(number, 64) // no number is 0 and overflow is infinite, as in C
	return value, rest
}

// Real reads text as C's atof does.
func Real(text string) float64 {
	value, rest := decimal(text)
	switch {
	case value != 0 || rest == "":
		return value
	case rest[0]|0x20 == 'x':
		return float64(Integer(text))
	}
	if special, err := strconv.ParseFloat(rest, 64); err == nil && (math.IsInf(special, 0) || math.IsNaN(special)) {
		return special
	}
	return value
}

// Decimal reads text as C's atoi does: 1.9 is 1.
func Decimal(text string) int { return int(int32(leadingInteger(text, false))) }

// Integer reads text as C's strtol does, where 0x starts hexadecimal and 0 octal.
func Integer(text string) int64 { return leadingInteger(text, true) }

func leadingInteger(text string, prefixes bool) int64 {
	text = strings.TrimLeft(text, spaces)
	digits := text[skipSign(text, 0):]
	base := int64(10)
	if prefixes && len(digits) > 1 && digits[0] == '0' {
		base = 8
		if digits[1]|0x20 == 'x' {
			base, digits = 16, digits[2:]
		}
	}
	var value int64
	for i := range len(digits) {
		digit := base
		if c := digits[i]; isDigit(c) {
			digit = int64(c - '0')
		} else if c|0x20 >= 'a' && c|0x20 <= 'f' {
			digit = int64(c|0x20-'a') + 10
		}
		if digit >= base {
			break
		}
		if value > (math.MaxInt64-digit)/base {
			value = math.MaxInt64
			break
		}
		value = value*base + digit
	}
	if strings.HasPrefix(text, "-") {
		return -value
	}
	return value
}

// Bool reads a truth value: a number, or a word that is true if it starts with t.
func Bool(text string) int64 {
	switch {
	case text == "":
		return 0
	case isDigit(text[0]):
		return int64(Decimal(text))
	case text[0]|0x20 == 't':
		return 1
	}
	return 0
}

// Time reads seconds, with an optional m, u, n or p.
func Time(text string) float64 {
	value, unit := decimal(text)
	if unit == "" {
		return value
	}
	switch unit[0] {
	case 'm':
		return value * 1e-3
	case 'u':
		return value * 1e-6
	case 'n':
		return value * 1e-9
	case 'p':
		return value * 1e-12
	}
	return value
}

// Bandwidth reads bits a second, with an optional k, M, G, T or P in either
// case; a B after that letter means bytes.
func Bandwidth(text string) float64 {
	value, unit := decimal(text)
	if unit == "" {
		return value
	}
	switch unit[0] | 0x20 {
	case 'k':
		value *= 1e3
	case 'm':
		value *= 1e6
	case 'g':
		value *= 1e9
	case 't':
		value *= 1e12
	case 'p':
		value *= 1e15
	}
	if len(unit) > 1 && unit[1] == 'B' {
		value *= 8
	}
	return value
}
