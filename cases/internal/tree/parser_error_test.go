package tree

import (
	"strings"
	"testing"
)

func TestEachPhraseIsOneThatTheParserGives(t *testing.T) {
	texts := map[string]string{
		"max depth":                     "a: " + strings.Repeat("[", 10_001),
		"unexpected end of stream":      `a: "b`,
		"unexpected document indicator": "a: \"b\n---\n",
		"unknown escape":                `a: "\q"`,
		"hexdecimal":                    `a: "\Users"`,
		"Unicode character escape":      `a: "\UFFFFFFFF"`,
		"unknown anchor":                "a: *b",
		"expected ',' or":               "a: [b\nc: d",
		"expected node content":         "a: [",
		"mapping values":                "a: b: c",
	}
	for _, c := range causePhrases {
		_, err := decode(texts[c.phrase])
		if !err.is(c.cause) || !strings.Contains(err.text, c.phrase) {
			t.Errorf("%q: got %+v", c.phrase, err)
		}
	}
}
