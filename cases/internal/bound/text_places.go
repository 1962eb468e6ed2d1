package bound

import (
	"strings"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// PlacesOf returns where each occurrence of a character in the value's text
// stands in the file, since a text may run over many lines. It returns just the
// value's own place for a text of one line, or where the file spells the character otherwise.
func (v *Value) PlacesOf(char rune) []fault.Place {
	own := v.Place()
	wanted := strings.Count(v.Text(), string(char))
	if v.Overridden() || wanted == 0 {
		return []fault.Place{own}
	}
	lines := v.File.sourceLines()
	var places []fault.Place
	// A text cannot run over more lines than it has bytes.
	for n := own.Line; n >= 1 && n <= min(len(lines), own.Line+len(v.Node.Text)) && len(places) < wanted; n++ {
		line := lines[n-1]
		if n == own.Line {
			line = afterColumn(line, own.Column)
		} else if words := strings.Fields(line); len(words) > 0 && !strings.Contains(v.Node.Text, strings.Trim(words[0], `"'`)) {
			break // past the text
		}
		for range min(strings.Count(line, string(char)), wanted-len(places)) {
			place := own
			if n > own.Line {
				place.Line, place.Column = n, 0
			}
			places = append(places, place)
		}
	}
	if len(places) < wanted {
		return []fault.Place{own}
	}
	return places
}

// afterColumn returns a line from a column on, counted in characters from 1.
func afterColumn(line string, column int) string {
	for i := range line {
		column--
		if column <= 0 {
			return line[i:]
		}
	}
	return ""
}

func (f *File) sourceLines() []string {
	if f.lines == nil {
		text, _, _ := typed.Decode(f.data) // it was decoded once without fault
		f.lines = strings.Split(text, "\n")
	}
	return f.lines
}
