package fonts

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"laudo/engine/record"
)

// Legible returns s composed (NFC) and safe in XML and HTML. Line ends become
// "\n" and tabs a space. Control characters, invalid bytes and the marks that
// reverse the direction of text are spelt out, as in "[U+0007]", so that the
// reader sees that something was there.
func Legible(s string) string { return clean(s, false, nil) }

// Printable is [Legible] for the embedded type: it also spells out the
// characters that the type cannot draw.
func Printable(s string) string { return clean(s, true, nil) }

// OneLine returns s with its line ends turned into spaces.
func OneLine(s string) string { return strings.ReplaceAll(s, "\n", " ") }

const softHyphen = '\u00ad'

// ordinary reports whether r needs no care: nearly all Portuguese text.
func ordinary(r rune) bool {
	return r >= ' ' && r <= '~' || r >= '\u00a0' && r <= 'ÿ' && r != softHyphen || r == '\n' || r == '–' || r == '—'
}

// Undrawn returns, once each, the characters that [Printable] spells out.
func Undrawn(s string) []rune {
	var list []rune
	clean(s, true, func(r rune) {
		if !slices.Contains(list, r) {
			list = append(list, r)
		}
	})
	return list
}

// clean tells spelt, if it is not nil, of each character that it spells out.
func clean(s string, embedded bool, spelt func(rune)) string {
	for _, r := range s {
		if !ordinary(r) {
			return rewrite(s, embedded, spelt)
		}
	}
	return s
}

func rewrite(s string, embedded bool, spelt func(rune)) string {
	var b strings.Builder
	s = strings.ReplaceAll(strings.ToValidUTF8(s, string(utf8.RuneError)), "\r\n", "\n")
	for _, r := range norm.NFC.String(record.Bullets(s)) {
		switch {
		case ordinary(r):
			b.WriteRune(r)
		case r == '\r' || r == '\u2028' || r == '\u2029':
			b.WriteByte('\n')
		case r == '\u202f' || r == '\u2007':
			b.WriteRune('\u00a0')
		case r == '\t' || unicode.Is(unicode.Zs, r):
			b.WriteByte(' ')
		case r == softHyphen || r == '\u200b' || r == '\u2060' || r == '\ufeff':
			// Hints on where to break a line, pasted unseen from other programs.
		case embedded && (r == '\u2010' || r == '\u2011'):
			b.WriteByte('-')
		case unsafe(r) || embedded && !hasGlyph(r):
			fmt.Fprintf(&b, "[U+%04X]", r)
			if spelt != nil {
				spelt(r)
			}
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func unsafe(r rune) bool {
	return r == utf8.RuneError || unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Noncharacter_Code_Point)
}

// hasGlyph reports whether every face has a visible glyph for r.
func hasGlyph(r rune) bool {
	for _, font := range loaded {
		if font().glyph(r) == 0 {
			return false
		}
	}
	return !unicode.Is(unicode.Cf, r)
}

// slack absorbs the rounding of sums of widths, so that a text fits a space
// that was measured from it.
const slack = 1e-6

// Fit returns the length in bytes of the longest start of s that fits in a
// width given in ems.
func (f Face) Fit(s string, width float64) int {
	font, sum := loaded[f](), 0
	for i, r := range s {
		sum += font.advance(r)
		if float64(sum) > (width+slack)*1000 {
			return i
		}
	}
	return len(s)
}

// Wrap breaks s into lines of a width given in ems, at spaces and at "\n". A
// word longer than a line is cut. There is always at least one line.
func (f Face) Wrap(s string, width float64) []string {
	var lines []string
	for rest := range strings.SplitSeq(s, "\n") {
		for rest = strings.Trim(rest, " "); ; {
			end := f.Fit(rest, width)
			if end < len(rest) {
				if space := strings.LastIndexByte(rest[:end+1], ' '); space > 0 {
					end = space
				} else if end == 0 {
					_, end = utf8.DecodeRuneInString(rest)
				}
			}
			lines = append(lines, strings.TrimRight(rest[:end], " "))
			rest = strings.TrimLeft(rest[end:], " ")
			if rest == "" {
				break
			}
		}
	}
	return lines
}

// Shorten returns s on one line of a width given in ems, ending in an ellipsis
// when it had to be cut.
func (f Face) Shorten(s string, width float64) string {
	s = OneLine(s)
	if f.Fit(s, width) == len(s) {
		return s
	}
	return strings.TrimRight(s[:f.Fit(s, width-f.Width("…"))], " ") + "…"
}
