package units

import (
	"math"
	"strconv"
)

// These print the numbers of trace lines, several times as fast as strconv.

const digitPairs = "00010203040506070809101112131415161718192021222324252627282930313233343536373839" +
	"404142434445464748495051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"

// AppendInt appends a number as %d prints it.
func AppendInt(line []byte, value int) []byte {
	if uint(value) < 10 {
		return append(line, byte('0'+value))
	}
	return appendLongInt(line, value)
}

func appendLongInt(line []byte, value int) []byte {
	if value < 0 {
		return appendDigits(append(line, '-'), -uint64(value))
	}
	return appendDigits(line, uint64(value))
}

func appendDigits(line []byte, n uint64) []byte {
	switch {
	case n < 10:
		return append(line, byte('0'+n))
	case n < 100:
		return append(line, digitPairs[2*n], digitPairs[2*n+1])
	case n < 1000:
		low := 2 * (n % 100)
		return append(line, byte('0'+n/100), digitPairs[low], digitPairs[low+1])
	case n >= 10000:
		line, n = appendDigits(line, n/10000), n%10000
	}
	high, low := 2*(n/100), 2*(n%100)
	return append(line, digitPairs[high], digitPairs[high+1], digitPairs[low], digitPairs[low+1])
}

// appendScaled appends count/unit, where unit is a power of ten above 1, with all its decimals.
func appendScaled(line []byte, count, unit uint64) []byte {
	line = appendDigits(line, count/unit)
	point := len(line)
	line = appendDigits(line, unit+count%unit) // the leading 1 keeps the zeros, and becomes the point
	line[point] = '.'
	return line
}

// wholeLimit bounds the numbers that 15 digits, and so a float64, hold exactly.
const wholeLimit = 1e15

// AppendFixed appends a number as C's %.Nf prints it.
func AppendFixed(line []byte, value float64, decimals int) []byte {
	unit := math.Pow10(decimals)
	scaled := float64(math.Abs(value) * unit)
	if !(scaled < wholeLimit) || decimals < 1 || unit > wholeLimit {
		if word := specialWord(value); word != "" {
			return append(line, word...)
		}
		return strconv.AppendFloat(line, value, 'f', decimals, 64)
	}
	count := math.RoundToEven(scaled)
	if off := scaled - count; math.Abs(off) == 0.5 && off*math.FMA(math.Abs(value), unit, -scaled) > 0 {
		count += off + off // only the product's rounding made it a tie
	}
	if math.Signbit(value) {
		line = append(line, '-')
	}
	return appendScaled(line, uint64(count), uint64(unit))
}

// TimeDigits is the precision of times in trace files.
const TimeDigits = 15

// AppendRoundedTime appends a time as link traces print it: to the nearest microsecond, by %.15g.
func AppendRoundedTime(line []byte, seconds float64) []byte {
	const perSecond, leastWithoutExponent = 1e6, 100
	count := math.Floor(float64(seconds*perSecond) + 0.5)
	if !(count >= leastWithoutExponent && count < wholeLimit) {
		return AppendGeneral(line, count/perSecond, TimeDigits)
	}
	line = appendScaled(line, uint64(count), perSecond)
	end := len(line)
	for line[end-1] == '0' {
		end--
	}
	if line[end-1] == '.' {
		end--
	}
	return line[:end]
}
