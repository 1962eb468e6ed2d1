package tree

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// This file catches what is valid YAML but not what its author meant.

// text returns a scalar's own text. Word's curly quotes around the whole of it count as quotes.
func (w *walker) text(y *yaml.Node, inFlow bool) string {
	text := unmask(y.Value)
	if !isPlain(y) || text == "" {
		return text
	}
	for _, pair := range [][2]string{{"“", "”"}, {"‘", "’"}, {"”", "”"}} {
		inner, opened := strings.CutPrefix(text, pair[0])
		if !opened {
			continue
		}
		switch end := strings.Index(inner, pair[1]); {
		case end >= 0 && end == len(inner)-len(pair[1]):
			return inner[:end]
		case end < 0 && (inFlow || strings.HasPrefix(w.source.after(y), " #")):
			w.fail(y, fault.CurlyQuotes, curlyQuotes)
		}
	}
	w.checkBullet(y, inFlow)
	w.checkFoldedNumber(y, text)
	if first, _ := utf8.DecodeRuneInString(text); w.source.hashedNumber && unicode.IsLetter(first) {
		w.checkHash(y, w.source.after(y))
	}
	return text
}

const curlyQuotes = `as aspas curvas (“ ”) do Word não protegem o texto; troque-as por aspas retas (")`

const badBullet = "o item da lista começa com travessão, marcador do Word ou hífen sem espaço; comece-o com um hífen (-) e um espaço"

// startsWithBullet recognises the marks that Word puts in place of a list's hyphen.
func startsWithBullet(s string) bool {
	first, size := utf8.DecodeRuneInString(s)
	second, _ := utf8.DecodeRuneInString(s[size:])
	return strings.ContainsRune("–—•·\uf0b7", first) && (unicode.IsSpace(second) || unicode.IsLetter(second)) ||
		first == '-' && unicode.IsLetter(second)
}

func (w *walker) checkBullet(y *yaml.Node, inFlow bool) {
	if inFlow || !startsWithBullet(y.Value) {
		return
	}
	if before, _ := w.source.around(y); !slices.ContainsFunc(before, func(r rune) bool { return r != ' ' }) {
		w.fail(y, fault.BadListMarker, badBullet)
	}
}

// checkFoldedNumber catches 100 above 200, which YAML joins into 100 200, a valid amount.
func (w *walker) checkFoldedNumber(y *yaml.Node, text string) {
	if !strings.Contains(text, " ") || strings.Trim(text, "0123456789., -") != "" || y.Anchor != "" || y.Style != 0 {
		return
	}
	_, from := w.source.around(y)
	if n := utf8.RuneCountInString(y.Value); n > len(from) || string(from[:n]) != y.Value {
		w.fail(y, fault.NumberOnTwoLines, "%s junta números de linhas diferentes; se são itens de uma lista, comece cada um com um hífen e um espaço ou, entre [ ], separe-os com vírgula e espaço", typed.Quote(text))
	}
}

// checkHash catches "Parcela #3", whose number YAML drops as a comment.
func (w *walker) checkHash(y *yaml.Node, after string) {
	if len(after) > 2 && strings.HasPrefix(after, " #") && isDigit(after[2]) {
		w.fail(y, fault.HashInText, "o trecho %s seria descartado, porque # inicia um comentário; ponha o texto todo entre aspas ou, se é mesmo um comentário, deixe um espaço depois do #",
			typed.Quote(unmask(after)))
	}
}

// checkKeyWithoutValue tests a key that has no value. In {} it may be the tail of a text cut at a comma.
func (w *walker) checkKeyWithoutValue(key *yaml.Node, inFlow bool) bool {
	if !isPlain(key) || key.Anchor != "" {
		return true
	}
	after, colon := strings.CutPrefix(strings.TrimLeft(w.source.after(key), " \t"), ":")
	switch text := typed.Quote(unmask(key.Value)); {
	case colon || !inFlow:
		w.checkHash(key, after)
		return true
	case strings.HasSuffix(key.Value, ":"): // yaml.v3 keeps the colon of {a:} in the key
		w.fail(key, fault.NoSpaceAfterColon, "falta o valor de %s; informe-o depois dos dois-pontos e de um espaço, ou apague a chave", text)
	case strings.Contains(key.Value, ":"):
		w.fail(key, fault.NoSpaceAfterColon, "falta um espaço depois dos dois-pontos em %s; escreva chave: valor", text)
	default:
		w.fail(key, fault.CommaInText, "%s ficou sem chave, porque entre { } a vírgula separa itens; ponha entre aspas o valor que tem vírgula (um número vai sem espaço: 1,50)", text)
	}
	return false
}

// checkTag catches a text that starts with !, whose first word YAML drops as a tag.
func (w *walker) checkTag(y *yaml.Node) {
	harmless := []string{"!!str", "!!int", "!!float", "!!bool", "!!timestamp", "!!map", "!!seq"}
	if y.Style&yaml.TaggedStyle != 0 && !slices.Contains(harmless, y.Tag) {
		w.fail(y, fault.ReservedCharacter, "%s começa com !, que tem outro uso em YAML; ponha o texto entre aspas", typed.Quote(y.Tag))
	}
}
