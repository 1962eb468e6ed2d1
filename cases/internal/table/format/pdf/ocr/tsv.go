package ocr

import (
	"image"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"laudo/cases/internal/table/format/pdf/page"
)

// found is a word as tesseract gives it, with the box of its ink in pixels.
type found struct {
	text       string
	box        image.Rectangle
	confidence int
}

// line is the words that tesseract takes for one line of text.
type line []found

// parse reads tesseract's table, and passes over any row that is not a word within the picture.
func parse(tsv string, picture image.Rectangle) (lines []line) {
	const level, block, word, left, sureness, text = 0, 2, 5, 6, 10, 11
	var current []string
	for row := range strings.Lines(tsv) {
		fields := strings.Split(row, "\t")
		if len(fields) != text+1 || fields[level] != "5" {
			continue
		}
		w := found{text: strings.Map(printable, fields[text]), box: rectangle(fields[left:sureness]).Intersect(picture)}
		percent, err := strconv.ParseFloat(fields[sureness], 64)
		if err != nil || math.IsNaN(percent) || w.box.Empty() || w.text == "" {
			continue
		}
		w.confidence = int(min(max(percent, 1), 100))
		if !slices.Equal(current, fields[block:word]) {
			current, lines = fields[block:word], append(lines, nil)
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], w)
	}
	return lines
}

func printable(char rune) rune {
	switch {
	case unicode.IsSpace(char) || !unicode.IsGraphic(char):
		return -1
	case char == '—' || char == '–' || char == '−':
		return '-' // recognition cannot tell them apart
	}
	return char
}

// rectangle reads left, top, width and height. It is empty if one is not a number.
func rectangle(fields []string) image.Rectangle {
	var n [4]int
	for i, field := range fields {
		value, err := strconv.ParseUint(field, 10, 24)
		if err != nil {
			return image.Rectangle{}
		}
		n[i] = int(value)
	}
	return image.Rect(n[0], n[1], n[0]+n[2], n[1]+n[3])
}

// words gives a line's words the height of its type, whatever the height of their ink.
// One that stands clear of the others, as in a cell of two lines, keeps its own level.
func (l line) words(scale float64) []page.Word {
	const capHeight = 0.72 // of the font's size
	var tops, heights []int
	for _, w := range l {
		if strings.ContainsFunc(w.text, func(c rune) bool { return unicode.IsDigit(c) || unicode.IsUpper(c) }) {
			tops, heights = append(tops, w.box.Min.Y), append(heights, w.box.Dy())
		}
	}
	if len(tops) == 0 {
		for _, w := range l {
			tops, heights = append(tops, w.box.Min.Y), append(heights, w.box.Dy())
		}
	}
	slices.Sort(tops)
	slices.Sort(heights)
	lineTop, height := tops[len(tops)/2], heights[len(heights)/4] // commas and descenders make most words taller
	size := float64(height) / capHeight / scale
	words := make([]page.Word, len(l))
	for i, w := range l {
		top := lineTop
		above, below := lineTop-w.box.Min.Y, w.box.Max.Y-lineTop-height
		if 3*w.box.Dy() > 2*height && (3*above > height && 5*below < -height || 3*below > height && 3*above < -height) {
			top = w.box.Min.Y
		}
		baseline := float64(top+height) / scale
		words[i] = page.Word{Text: w.text, Size: size, Confidence: w.confidence,
			Box: page.Box{Left: float64(w.box.Min.X) / scale, Top: baseline - 0.8*size, Right: float64(w.box.Max.X) / scale, Bottom: baseline + 0.2*size}}
		if i > 0 {
			before := &words[i-1]
			before.SpaceAfter = before.Top == words[i].Top && words[i].Left-before.Right < 0.6*size
		}
	}
	return words
}
