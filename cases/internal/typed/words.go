package typed

import (
	"strings"
	"unicode"

	"laudo/engine/fault"

	"golang.org/x/text/unicode/norm"
)

// Tidy undoes what word processors do to a short value: it drops invisible characters, makes every
// dash a hyphen and full-width characters plain, and leaves single spaces between words only.
func Tidy(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r <= ' ' || r >= unicode.MaxASCII }) {
		return s
	}
	var b strings.Builder
	b.Grow(len(s))
	gap := false
	for _, r := range s {
		switch {
		case r > ' ' && r < unicode.MaxASCII:
		case unicode.IsSpace(r):
			gap = b.Len() > 0
			continue
		case unicode.Is(unicode.Cf, r):
			continue
		case r == '−' || unicode.Is(unicode.Pd, r):
			r = '-'
		case r >= '！' && r <= '～':
			r -= '！' - '!'
		}
		if gap {
			b.WriteByte(' ')
			gap = false
		}
		b.WriteRune(r)
	}
	return b.String()
}

// Fold reduces a key, heading or listed value to the form in which they are compared: lower case,
// no accents, and one underscore for each run of spaces, hyphens and underscores between words.
// "Correção do Saldo" gives correcao_do_saldo and "IGP-M" gives igp_m. Other punctuation stays.
func Fold(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '.' || r > '9') }) {
		return s
	}
	var b strings.Builder
	b.Grow(len(s))
	gap := false
	for _, r := range norm.NFKD.String(s) {
		switch {
		case r == '_' || r == '-' || r == '−' || unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Pd, r):
			gap = b.Len() > 0
		case r > unicode.MaxASCII && unicode.In(r, unicode.Mn, unicode.Cf):
		default:
			if gap {
				b.WriteByte('_')
				gap = false
			}
			b.WriteRune(unicode.ToLower(r))
		}
	}
	return b.String()
}

// YesNo reads sim or não, also as s/n, verdadeiro/falso, true/false, yes/no and 1/0.
func YesNo(s string) (bool, error) {
	s, err := prepare(s, fault.NotYesOrNo, "sim ou não")
	if err != nil {
		return false, err
	}
	switch strings.TrimSuffix(Fold(s), ".") {
	case "sim", "s", "verdadeiro", "true", "yes", "1":
		return true, nil
	case "nao", "n", "falso", "false", "no", "0":
		return false, nil
	}
	return false, fail(fault.NotYesOrNo, "%s não é uma resposta aceita; escreva sim ou não", Quote(s))
}

// Nearest returns the candidate that word most likely stands for, or "" if none is close: one within
// about one mistake in three letters, else one that shares a whole word or a beginning with it.
// The first of equals wins.
func Nearest(word string, candidates []string) string {
	if len(word) > longestValue {
		return ""
	}
	word = Fold(word)
	best, least := "", max(1, (len(word)+1)/3)+1
	for _, c := range candidates {
		if len(c) > longestValue {
			continue
		}
		if d := distance([]rune(word), []rune(Fold(c))); d < least && d < len(word) {
			best, least = c, d
		}
	}
	if best != "" {
		return best
	}
	for _, c := range candidates {
		if folded := Fold(c); startsWithOrHasWord(folded, word) || startsWithOrHasWord(word, folded) {
			return c
		}
	}
	return ""
}

func startsWithOrHasWord(long, short string) bool {
	return len(short) >= 4 && strings.HasPrefix(long, short) ||
		len(short) >= 3 && strings.Contains("_"+long+"_", "_"+short+"_")
}

// distance counts the insertions, deletions, replacements and swaps of neighbours between two words.
func distance(a, b []rune) int {
	before, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := 1; i <= len(a); i++ {
		row[0] = i
		for j := 1; j <= len(b); j++ {
			replace := last[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			row[j] = min(last[j]+1, row[j-1]+1, replace)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], before[j-2]+1)
			}
		}
		before, last, row = last, row, before
	}
	return last[len(b)]
}
