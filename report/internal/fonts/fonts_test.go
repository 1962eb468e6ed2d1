package fonts

import (
	"slices"
	"testing"
)

// The widths of Times New Roman, which the DOCX relies on.
func TestWidths(t *testing.T) {
	for _, c := range []struct {
		face Face
		text string
		want float64
	}{{Regular, "1.234,56", 3.5}, {Bold, "1.234,56", 3.5}, {Regular, "ação", 1.832}, {Bold, "W", 1}, {Italic, "–", 0.5}} {
		if got := c.face.Width(c.text); got != c.want {
			t.Errorf("%s %q: %g, want %g", c.face.Name(), c.text, got, c.want)
		}
	}
}

func TestCleaning(t *testing.T) {
	for _, c := range []struct{ in, legible, printable string }{
		{"ação ₢ − Σ ≤ “x”", "ação ₢ − Σ ≤ “x”", "ação ₢ − Σ ≤ “x”"},
		{"e\u0301\tb\r\nc\rd", "é b\nc\nd", "é b\nc\nd"},
		{"\ufeffju\u00adros\u202f1", "juros\u00a01", "juros\u00a01"},
		{"\U0001F600中", "\U0001F600中", "[U+1F600][U+4E2D]"},
		{"\x00\xff\u0085\u202e\uffff", "[U+0000][U+FFFD][U+0085][U+202E][U+FFFF]", "[U+0000][U+FFFD][U+0085][U+202E][U+FFFF]"},
	} {
		if l, p := Legible(c.in), Printable(c.in); l != c.legible || p != c.printable {
			t.Errorf("%q: legible %q, printable %q", c.in, l, p)
		}
	}
}

func TestOrdinaryCharactersAreDrawn(t *testing.T) {
	for r := range rune(0x2100) {
		if ordinary(r) && r != '\n' && !hasGlyph(r) {
			t.Errorf("%U has no glyph", r)
		}
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string][]string{
		"":              {""},
		"11 22 33":      {"11 22", "33"},
		"1 22\u00a033":  {"1", "22\u00a033"},
		"1234567890123": {"12345", "67890", "123"},
		" 1 \n\n2":      {"1", "", "2"},
	} {
		if got := Regular.Wrap(text, 2.5); !slices.Equal(got, want) {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
	if got := Regular.Wrap("çã", 0); !slices.Equal(got, []string{"ç", "ã"}) {
		t.Errorf("with no room: %q", got)
	}
	if got := Regular.Shorten("123456", 2.5); got != "123…" {
		t.Errorf("shortened: %q", got)
	}
}
