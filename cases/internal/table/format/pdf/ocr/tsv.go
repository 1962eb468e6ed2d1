package ocr

import (
	"image"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// found is a word as tesseract gives it, with the box of its ink in pixels.
type found struct {
	text       string
	box        image.Rectangle
	confidence int
}

// parse reads tesseract's table, and passes over any row that is not a word within the picture.
func parse(tsv string, picture image.Rectangle) (words []found) {
	const level, left, sureness, text = 0, 6, 10, 11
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
		words = append(words, w)
	}
	return words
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
