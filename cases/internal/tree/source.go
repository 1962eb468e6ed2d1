package tree

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// source is the text given to the parser. It starts with one extra line, because yaml.v3 reports
// no position for what begins on the first; every other position is that of the user's file.
type source struct {
	text         string
	hashedNumber bool    // somewhere, a space and # come before a digit
	starts       []int32 // offset of each line, built on first use
	cached       int     // the line held in runes
	runes        []rune
}

func newSource(text string) *source {
	var b strings.Builder
	b.Grow(len(text) + 2)
	b.WriteByte('\n')
	for line := range strings.Lines(text) {
		b.WriteString(maskCommas(normaliseSpaces(strings.TrimSuffix(line, "\n"))))
		b.WriteByte('\n')
	}
	return &source{text: b.String(), hashedNumber: hasHashedNumber(b.String())}
}

func hasHashedNumber(text string) bool {
	for found := true; found; {
		_, text, found = strings.Cut(text, " #")
		if text != "" && isDigit(text[0]) {
			return true
		}
	}
	return false
}

// normaliseSpaces undoes what copying from Word, a browser or a chat does to the layout of a line.
func normaliseSpaces(line string) string {
	if strings.HasPrefix(line, "```") {
		return ""
	}
	if strings.ContainsFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }) {
		line = plainSpaces([]rune(line))
	}
	rest := strings.TrimLeft(line, " \t")
	switch indent := line[:len(line)-len(rest)]; {
	case rest == "":
		return ""
	case rest[0] == '#' && strings.Contains(indent, "\t"):
		return strings.Repeat(" ", len(indent)) + rest
	case strings.HasPrefix(rest, "-\t"):
		return indent + "- " + rest[2:]
	}
	return line
}

// plainSpaces makes ordinary each special space that YAML would need as a space; the no-break space
// inside R$ 10 stays. It drops zero-width spaces, and replaces what the parser would not take.
func plainSpaces(line []rune) string {
	inWord := func(i int) bool {
		return i >= 0 && i < len(line) && (unicode.IsLetter(line[i]) || unicode.IsDigit(line[i]) || strings.ContainsRune("$.§°%", line[i]))
	}
	var b strings.Builder
	for i, r := range line {
		switch {
		case r < utf8.RuneSelf:
		case r == '\u200b' || r == '\u2060' || r == '\u200e' || r == '\u200f':
			continue
		case unicode.Is(unicode.Zs, r) && (!inWord(i-1) || !inWord(i+1)):
			r = ' '
		case unicode.IsControl(r) || r == '\ufffe' || r == '\uffff' || string(r) == maskedComma:
			r = utf8.RuneError
		}
		b.WriteRune(r)
	}
	return b.String()
}

// line returns the line on which a node starts.
func (s *source) line(y *yaml.Node) string {
	if s.starts == nil {
		s.starts = []int32{0}
		for i := range len(s.text) {
			if s.text[i] == '\n' {
				s.starts = append(s.starts, int32(i+1))
			}
		}
	}
	if y.Line < 1 || y.Line >= len(s.starts) {
		return ""
	}
	return s.text[s.starts[y.Line-1] : s.starts[y.Line]-1]
}

// around returns what stands on a node's line before it, and from its start on.
func (s *source) around(y *yaml.Node) (before, from []rune) {
	if s.cached != y.Line {
		s.cached, s.runes = y.Line, []rune(s.line(y))
	}
	column := min(max(y.Column-1, 0), len(s.runes))
	return s.runes[:column], s.runes[column:]
}

// after returns the first few characters that follow an unquoted scalar on its line.
func (s *source) after(y *yaml.Node) string {
	_, from := s.around(y)
	n := utf8.RuneCountInString(y.Value)
	if n > len(from) {
		return ""
	}
	return string(from[n:min(len(from), n+40)])
}
