package chart

import (
	"math"
	"strconv"
	"strings"

	"laudo/engine/calendar"
)

// axis is a range of values and the marks along it.
type axis struct {
	low, high float64
	ticks     []tick
}

type tick struct {
	value float64
	text  string
}

// fraction returns how far along the axis v lies, from 0 to 1.
func (a axis) fraction(v float64) float64 { return (v - a.low) / (a.high - a.low) }

// widest returns the width of the longest label.
func (a axis) widest() (width float64) {
	for _, t := range a.ticks {
		width = max(width, textWidth(t.text))
	}
	return width
}

// valueAxis spans the values between round figures. It starts at zero unless
// the values keep so close together that their changes would not show.
func valueAxis(low, high float64) axis {
	flat := high-low <= 1e-9*max(math.Abs(low), math.Abs(high))
	if flat || low > 0 && low < 0.7*high || high < 0 && high > 0.7*low {
		low, high = min(low, 0), max(high, 0)
	}
	if high-low < 1e-12 {
		low, high = 0, 1
	}
	step := roundStep((high - low) / 7)
	return numberAxis(math.Floor(low/step+1e-9)*step, math.Ceil(high/step-1e-9)*step, step)
}

// roundStep returns the least of 1, 2 and 5 times a power of ten that reaches least.
func roundStep(least float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, m := range []float64{1, 2, 5} {
		if m*power >= least*(1-1e-9) {
			return m * power
		}
	}
	return 10 * power
}

func numberAxis(low, high, step float64) axis {
	a := axis{low: low, high: high}
	first := math.Ceil(low/step - 1e-6)
	for i := range int(math.Floor(high/step+1e-6)-first) + 1 {
		v := (first + float64(i)) * step
		a.ticks = append(a.ticks, tick{v, number(v, step, max(-low, high))})
	}
	return a
}

// number writes v as Brazilians do, with the decimals that step needs. On an
// axis that reaches very far it uses a power of ten.
func number(v, step, reach float64) string {
	if v == 0 {
		return "0"
	}
	suffix := ""
	if reach >= 1e16 {
		power := int(math.Floor(math.Log10(reach)))
		v, step, suffix = v/math.Pow10(power), step/math.Pow10(power), " × 10"+superscript(power)
	}
	decimals := max(0, int(math.Ceil(-math.Log10(step)-1e-6)))
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(v), 'f', decimals, 64), ".")
	for i := len(whole) - 3; i > 0; i -= 3 {
		whole = whole[:i] + "." + whole[i:]
	}
	if v < 0 {
		whole = "-" + whole
	}
	if fraction != "" {
		whole += "," + fraction
	}
	return whole + suffix
}

func superscript(n int) string {
	return strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, strconv.Itoa(n))
}

// labelGap is the least room between two labels of the horizontal axis.
const labelGap = 14

// countAxis marks a horizontal axis of plain numbers as closely as its labels allow.
func countAxis(low, high, length float64) axis {
	if reach := max(math.Abs(low), math.Abs(high), 1); high-low <= 1e-9*reach {
		margin := max(1, reach/1000)
		low, high = low-margin, high+margin
	}
	step := roundStep((high - low) / 12)
	if low == math.Trunc(low) && high == math.Trunc(high) {
		step = max(step, 1) // there is no instalment 1,5
	}
	for ; ; step = roundStep(step * 1.5) {
		if a := numberAxis(low, high, step); len(a.ticks) < 2 || a.widest()+labelGap <= length*step/(high-low) {
			return a
		}
	}
}

// dateAxis marks days, months or years, whichever is the finest that fits.
func dateAxis(low, high, length float64) axis {
	if low < float64(calendar.NewDate(1, 2, 1)) || high > float64(calendar.NewDate(9999, 1, 1)) {
		return countAxis(low, high, length)
	}
	if high-low < 1 {
		low, high = low-1, high+1
	}
	a := axis{low: low, high: high}
	first, last := calendar.Date(math.Ceil(low)), calendar.Date(math.Floor(high))
	daysFor := func(label string) float64 { return (textWidth(label) + labelGap) * (high - low) / length }
	if high-low < 62 {
		for day := first; day <= last; day += calendar.Date(math.Ceil(daysFor("00/00/0000"))) {
			a.ticks = append(a.ticks, tick{float64(day), day.String()})
		}
		return a
	}
	step := monthStep(daysFor("00/0000")/30, daysFor("0000")/365)
	for month := ((first - 1).Month() + step) / step * step; month.First() <= last; month += step {
		text := month.String()
		if step >= 12 {
			text = strconv.Itoa(month.Year())
		}
		a.ticks = append(a.ticks, tick{float64(month.First()), text})
	}
	return a
}

// monthStep returns the months between marks, given the room that a month's
// label takes in months and a year's in years.
func monthStep(months, years float64) calendar.Month {
	for _, step := range []calendar.Month{1, 2, 3, 6} {
		if float64(step) >= months {
			return step
		}
	}
	return 12 * calendar.Month(roundStep(max(years, 1)))
}
