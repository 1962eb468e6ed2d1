package tree

import (
	"strings"

	"gopkg.in/yaml.v3"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// maskedComma stands in for a comma that may be decimal while the parser runs, since inside [] and {} YAML
// would split 1,50 in two. It is one private-use character, so columns keep their count.
const maskedComma = "\ue7ff"

func maskCommas(line string) string {
	var b strings.Builder
	done := 0
	for i := 1; i+1 < len(line); i++ {
		if line[i] == ',' && isDigit(line[i-1]) && isDigit(line[i+1]) && mayBeDecimal(line[:i], line[i+1:]) {
			b.WriteString(line[done:i])
			b.WriteString(maskedComma)
			done = i + 1
		}
	}
	if done == 0 {
		return line
	}
	return b.String() + line[done:]
}

func unmask(s string) string { return strings.ReplaceAll(s, maskedComma, ",") }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// mayBeDecimal tells whether a comma between digits may belong to a number. It cannot when a date
// stands on either side, or when a key or a number with its own decimal point follows.
func mayBeDecimal(left, right string) bool {
	const figure = "0123456789."
	lead, rest := strings.TrimRight(left, figure), strings.TrimLeft(right, figure)
	whole, fraction := left[len(lead):], strings.TrimRight(right[:len(right)-len(rest)], ".")
	switch n := len(lead); {
	case n >= 2 && (lead[n-1] == '/' || lead[n-1] == '-') && isDigit(lead[n-2]):
		return false
	case len(rest) >= 2 && (rest[0] == '/' || rest[0] == '-') && isDigit(rest[1]), strings.HasPrefix(rest, ":"):
		return false
	case strings.Contains(fraction, "."):
		mark, _ := typed.Separators(whole + "," + fraction)
		return mark == '.' // 1,234.56
	}
	return true
}

// checkCommas refuses the items of a list in [] whose comma may be either decimal or a separator.
// It is decimal beyond doubt when the item is plainly one number (0,5; 1.234,56; R$ 1,50; 1,5%),
// or when several items have one and a space parts them. In {} there is never doubt, because what
// follows a separator is a key.
func (w *walker) checkCommas(list *yaml.Node) {
	var suspects []*yaml.Node
	for _, item := range list.Content {
		if isPlain(item) && strings.Contains(item.Value, maskedComma) {
			suspects = append(suspects, item)
		}
	}
	for _, item := range suspects {
		text := unmask(item.Value)
		mark, doubt := typed.Separators(text)
		oneNumber := strings.Count(text, ",") == 1 && (mark != 0 || doubt != 0)
		_, decimals, _ := strings.Cut(text, ",")
		hundreds := len(decimals) == 3 && isDigit(decimals[2]) // 1.000,500 may be two amounts
		plainly := strings.ContainsAny(text, "$%") || strings.HasPrefix(strings.TrimPrefix(text, "-"), "0,") ||
			mark == ',' && strings.Contains(text, ".") && !hundreds
		if !oneNumber || !plainly && len(suspects) == 1 {
			w.fail(item, fault.AmbiguousComma, "em %s, a vírgula pode ser decimal ou separar itens da lista; "+
				`ponha cada número entre aspas, como ["1,50", "2,75"], ou, se são itens distintos, deixe um espaço depois de cada vírgula`, typed.Quote(text))
		}
	}
}
