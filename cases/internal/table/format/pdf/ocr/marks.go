package ocr

import (
	"image"
	"slices"
	"strings"
)

// Tesseract is least sure of the smallest marks, whose shape and level tell them plainly.

func (p *phrase) isDash(b blot) bool {
	_, y := b.centre()
	rise := (float64(p.baseline) - y) / float64(p.height)
	return 2*b.Dx() >= 3*b.Dy() && 4*b.Dx() >= p.height && 3*b.Dy() < p.height && rise > 0.2 && rise < 0.65
}

// withSigns is a word's text, with the minus that stands before or after a figure if tesseract lost it or read a mark.
func (p *phrase) withSigns(w found, line []found) string {
	const marks = ".,~“”\"'«=_*:"
	if !strings.ContainsAny(w.text, "0123456789") || strings.Contains(w.text, "-") {
		return w.text
	}
	for _, b := range p.blots {
		if !p.isDash(b) || sharedWidth(b.Rectangle, w.box) < -p.height/2 ||
			slices.ContainsFunc(line, func(o found) bool { return o != w && sharedWidth(b.Rectangle, o.box) > 0 }) ||
			slices.ContainsFunc(p.blots, func(o blot) bool { return o != b && sharedWidth(b.Rectangle, o.Rectangle) > b.Dx()/3 }) {
			continue
		}
		if b.Min.X <= w.box.Min.X+2 {
			return "-" + strings.TrimLeft(w.text, marks)
		}
		if b.Max.X >= w.box.Max.X-2 {
			return strings.TrimRight(w.text, marks) + "-"
		}
	}
	return w.text
}

// withSeparators is a figure's text with each point and comma as its blot shows it: a comma hangs below the digits.
func (p *phrase) withSeparators(w found) string {
	if strings.Trim(w.text, "0123456789.,-+R$CD%()") != "" {
		return w.text
	}
	var marks []blot
	var feet []int
	for _, b := range p.blots {
		switch {
		case 2*sharedWidth(b.Rectangle, w.box) < b.Dx():
		case 4*b.Dy() > 3*p.height:
			feet = append(feet, b.Max.Y)
		case 3*(p.baseline-b.Min.Y) < p.height:
			marks = append(marks, b)
		}
	}
	if len(feet) == 0 || len(marks) != strings.Count(w.text, ".")+strings.Count(w.text, ",") {
		return w.text
	}
	slices.Sort(feet)
	slices.SortFunc(marks, func(a, b blot) int { return a.Min.X - b.Min.X })
	return strings.Map(func(char rune) rune {
		if char != '.' && char != ',' {
			return char
		}
		mark := marks[0]
		marks = marks[1:]
		switch drop := float64(mark.Max.Y-feet[len(feet)/2]) / float64(p.height); {
		case drop > 0.11 && 4*mark.Dy() > 5*mark.Dx():
			return ','
		case drop < 0.04 && 4*mark.Dy() < 5*mark.Dx():
			return '.'
		}
		return char
	}, w.text)
}

// onlyDashes reports whether all the ink under a word is dashes, as in an empty cell. Tesseract makes letters of them.
func (s strip) onlyDashes(box image.Rectangle) bool {
	for _, p := range s.phrases {
		if slices.ContainsFunc(p.blots, func(b blot) bool { return sharedWidth(b.Rectangle, box) > 0 && !p.isDash(b) }) {
			return false
		}
	}
	return true
}
