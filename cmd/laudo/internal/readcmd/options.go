package readcmd

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"laudo/cases"
	"laudo/engine/fault"
)

// options are the keys of a case that choose a reading. Each is a flag of the same name.
type options []cases.TableOption

// columnsKey is the one key that has keys of its own. Its flag takes them one at a time.
const columnsKey = "colunas"

func flagName(key string) string {
	if key == columnsKey {
		return "coluna"
	}
	return strings.ReplaceAll(key, "_", "-")
}

// kinds lists the kinds of table.
func (all options) kinds() []string {
	var kinds []string
	for _, o := range all {
		for _, kind := range o.Kinds {
			if !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
	}
	return kinds
}

func (all options) addFlags(flags *pflag.FlagSet) {
	for _, o := range all {
		about, _, _ := strings.Cut(strings.TrimSuffix(strings.ReplaceAll(o.About, "`", ""), "."), ". ")
		switch {
		case o.Key == columnsKey:
			about = "`CHAVE=TÍTULO` aponta, pelo título ou pela letra, a coluna de um dado; pode repetir-se"
		case o.Words != nil:
			about += ". Um destes: " + strings.Join(o.Words, ", ")
		case o.Example != "" && !strings.Contains(about, o.Example):
			about += "; por exemplo, " + o.Example
		}
		if len(o.Kinds) <= 2 {
			about += " (só em " + strings.Join(o.Kinds, " e ") + ")"
		}
		flags.Var(new(values), flagName(o.Key), about)
	}
}

// values is a flag that keeps all that it was given.
type values []string

func (v *values) Set(text string) error { *v = append(*v, text); return nil }
func (v *values) String() string        { return strings.Join(*v, ", ") }
func (v *values) Type() string          { return "string" }

// typed returns what the flags say, by the keys' paths.
func (all options) typed(flags *pflag.FlagSet) (map[string][]string, error) {
	keys := map[string][]string{}
	for _, o := range all {
		name := flagName(o.Key)
		for _, text := range *flags.Lookup(name).Value.(*values) {
			path, many := o.Key, o.Many
			if o.Key == columnsKey {
				column, title, ok := strings.Cut(text, "=")
				if !ok {
					return nil, fmt.Errorf("--coluna pede a chave e o título ou a letra, como em --coluna valor=D, e não %q", text)
				}
				path, text, many = columnsKey+"."+strings.TrimSpace(column), title, false
			}
			switch {
			case strings.TrimSpace(text) == "":
				return nil, fmt.Errorf("falta o valor da opção %s", flagOf(path))
			case keys[path] != nil && !many:
				return nil, fmt.Errorf("a opção %s foi dada duas vezes", flagOf(path))
			}
			keys[path] = append(keys[path], text)
		}
	}
	return keys, nil
}

func flagOf(path string) string {
	key, column, _ := strings.Cut(path, ".")
	return strings.TrimSpace("--" + flagName(key) + " " + column)
}

// misused names the flag in each fault of an option, and returns the first that is a wrong use of the command.
func (all options) misused(faults fault.List) error {
	for i, f := range faults {
		if f.File != "" || f.Key == "" {
			continue
		}
		faults[i].Key = flagOf(f.Key)
		if !f.Warning && f.Code == fault.UnknownValue {
			return faults[i]
		}
	}
	return nil
}

// advice tells how to type here the keys that the faults speak of, as they are worded for a case.
func (all options) advice(faults fault.List) string {
	var flags []string
	for _, o := range all {
		mention := regexp.MustCompile(`(?:chave |\bem |\w\.)` + o.Key + `\b|(?:^|[ (])` + o.Key + `: `)
		if strings.Contains(o.Key, "_") || o.Key == "paginas" {
			mention = regexp.MustCompile(`\b` + o.Key + `\b`) // no word of the language
		}
		if !slices.ContainsFunc(faults, func(f fault.Fault) bool { return mention.MatchString(f.Message) }) {
			continue
		}
		if o.Key == columnsKey {
			flags = append(flags, "colunas é --coluna CHAVE=TÍTULO, como em --coluna valor=D")
		} else {
			flags = append(flags, o.Key+" é --"+flagName(o.Key))
		}
	}
	if flags == nil {
		return ""
	}
	return "Neste comando, as chaves do caso são opções: " + strings.Join(flags, "; ") + "."
}
