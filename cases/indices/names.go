package indices

import (
	"strconv"
	"strings"
	"sync"
	"unicode"

	"laudo/cases/internal/typed"
)

// aliases are other names people give a series or a credit type.
var aliases = map[string]string{
	"taxa referencial":      nameTR,
	"tr diaria":             nameAnniversary,
	"taxa selic":            nameSelic,
	"incc-di":               "incc",
	"veiculo":               "veiculos",
	"aquisicao de veiculos": "veiculos",
	"emprestimo pessoal":    "credito_pessoal",
	"credito consignado":    "consignado",
}

// nameKey drops what people vary in a name: case, accents and separators.
func nameKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, typed.Fold(name))
}

// byKey finds an entry by the nameKey of any of its names.
var byKey = sync.OnceValue(func() map[string]entry {
	m := map[string]entry{}
	for _, e := range catalog() {
		m[nameKey(e.Name)] = e
		if e.CreditType != "" {
			m[nameKey(e.CreditType)] = e
			m[nameKey(averagePrefix+e.CreditType)] = e
		}
	}
	for alias, name := range aliases {
		m[nameKey(alias)] = m[nameKey(name)]
	}
	return m
})

// resolve finds the entry for a name or an SGS code, written 433 or sgs-433.
func resolve(name string) (entry, bool) {
	if e, ok := byKey()[nameKey(name)]; ok {
		return e, true
	}
	// Only the prefix is folded: 1,88 is a mistyped rate, not series 188.
	digits := strings.ToLower(strings.TrimSpace(name))
	if rest, ok := strings.CutPrefix(digits, "sgs"); ok {
		digits = strings.TrimLeft(rest, "-_ :")
	}
	code, err := strconv.ParseUint(digits, 10, 24)
	if err != nil || code == 0 {
		return entry{}, false
	}
	for _, e := range catalog() {
		if e.Code == int(code) {
			return e, true
		}
	}
	return otherEntry(int(code)), true
}

// Describe tells what a name or an SGS code stands for. Case, accents and
// separators do not matter. Any SGS code is known, if only as an Other.
func Describe(name string) (Info, bool) {
	e, ok := resolve(name)
	return e.Info, ok
}

// UpdateCommand returns the command that brings a series' missing values, or
// "" if no command can. For an Other it ends in a unit for the user to choose.
func UpdateCommand(name string) string {
	const command = "laudo indices atualizar "
	e, ok := resolve(name)
	switch {
	case e.Name == nameSavings:
		return command + nameTR
	case !ok || e.Code == 0:
		return ""
	case e.Kind == Other:
		return command + strconv.Itoa(e.Code) + " --unidade percentual|fator|indice|valor"
	case e.Kind == Average:
		return command + e.CreditType
	}
	return command + e.Name
}
