package tree

import (
	"strings"
	"unicode/utf8"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// reparseBudget bounds the bytes parsed again to place syntax errors and to find further ones.
const reparseBudget = 4 << 20

// diagnoser finds the line and the cause of syntax errors. yaml.v3 names the line where the enclosing
// block starts, or one off; the true line is the first at which a prefix of the file fails the same way.
type diagnoser struct {
	lines  []string // lines[0] is the source's extra line, so indices are the user's line numbers
	budget int
}

// diagnosis is one syntax error. replacement, if not empty, is a stand-in for the line that lets the
// parser go on to the next error.
type diagnosis struct {
	line, offset  int
	code, message string
	replacement   string
}

func explain(text string, err *parserError) fault.List {
	d := diagnoser{strings.Split(strings.TrimSuffix(text, "\n"), "\n"), reparseBudget}
	var faults fault.List
	for err != nil && len(faults) < maxFaults {
		found := d.diagnose(err)
		line := d.lines[found.line]
		place := fault.Place{Line: found.line, Column: 1 + utf8.RuneCountInString(line[:found.offset])}
		if len(faults) > 0 && faults[len(faults)-1].Line >= found.line {
			break // an effect of the last error
		}
		faults = append(faults, fault.Fault{Place: place, Code: found.code, Message: found.message})
		if found.code == fault.TabIndentation {
			return append(faults, d.otherTabs(found.line)...)
		}
		if found.replacement == "" || d.budget < len(text) {
			break
		}
		d.lines[found.line] = found.replacement
		err = d.parse(len(d.lines) - 1)
	}
	return faults
}

var (
	// lineParts splits a line into its indentation with any hyphens, its key with the colon, and its value.
	lineParts = typed.Pattern(`^( *(?:- +)*)((?:"[^"]*"|[^\s"'\[{#][^:]*?) *:(?:[ \t]+|$))?(.*)$`)
	tightKey  = typed.Pattern(`^( *(?:- +)*[\pL_][\pL\d_ ]*:)[^\s/\\]`)
)

const (
	tabIndent = "a linha está recuada com tabulação, que o YAML não aceita; troque cada tabulação por espaços (dois por nível)"
	openQuote = `as aspas abertas nesta linha não se fecham no lugar certo; feche-as no fim do texto ou, se o texto tem aspas dentro, escreva-o nas linhas de baixo, recuado, depois de "chave: |"`
	badIndent = "o recuo desta linha não combina com o das anteriores; alinhe as chaves do mesmo nível na mesma coluna, e também os hífens de uma lista"
)

func (d *diagnoser) diagnose(err *parserError) diagnosis {
	n := d.locate(err)
	line := d.lines[n]
	parts := lineParts().FindStringSubmatch(line)
	indent, key, value := parts[1], parts[2], parts[3]
	atValue := func(code, message string) diagnosis {
		return diagnosis{n, len(indent + key), code, message, indent + key + "x"}
	}
	switch {
	case err.is(tooManyLevels):
		return diagnosis{n, 0, fault.TooDeep, tooDeep, ""}
	case tabbed(line):
		return diagnosis{n, strings.IndexByte(line, '\t'), fault.TabIndentation, tabIndent, ""}
	case err.is(endInQuotes), err.is(markerInQuotes):
		return diagnosis{n, len(indent + key), fault.UnclosedQuote, openQuote, ""}
	case err.is(badEscape):
		return atValue(fault.BackslashInText, `entre aspas duplas, a barra invertida (\) tem outro uso; use aspas simples ('C:\pasta') ou a barra comum (/)`)
	case err.is(unknownAnchor):
		return atValue(fault.UnknownAlias, "um valor que começa com * repete um trecho marcado antes com &, e esse trecho não existe; se é um texto, ponha-o entre aspas")
	}
	if opened := d.openQuoteBefore(n); opened > 0 {
		return diagnosis{opened, max(0, strings.IndexAny(d.lines[opened], `"'`)), fault.UnclosedQuote, openQuote, ""}
	}
	if err.is(unclosedFlow) || err.is(missingNode) && !strings.HasPrefix(value, ",") && !startsReserved(value) {
		return diagnosis{n, len(indent + key), fault.UnclosedBracket, "o [ ou { não se fecha, ou falta uma vírgula entre os itens; feche-o com ] ou } e ponha entre aspas os textos que tenham vírgula, dois-pontos, ? ou #", ""}
	}
	if found, ok := diagnoseValue(key, value); ok {
		return atValue(found.code, found.message)
	}
	return d.diagnoseLayout(n, key == "" && !strings.Contains(indent, "-"), err.is(colonAfterText))
}

func startsReserved(value string) bool {
	return value != "" && strings.ContainsAny(value[:1], "@`%*&!|>,]}") || value == "-" || strings.HasPrefix(value, "- ") || strings.HasPrefix(value, "? ")
}

// diagnoseValue looks for a cause within the line's own value.
func diagnoseValue(key, value string) (diagnosis, bool) {
	uncommented, _, _ := strings.Cut(value, " #")
	uncommented = strings.TrimSpace(uncommented)
	quoted := uncommented != "" && (uncommented[0] == '"' || uncommented[0] == '\'')
	bracketed := uncommented != "" && (uncommented[0] == '[' || uncommented[0] == '{')
	colon := key != "" && !quoted && !bracketed && strings.Contains(uncommented+" ", ": ")
	switch {
	case colon && strings.HasPrefix(uncommented, "“"):
		return diagnosis{code: fault.CurlyQuotes, message: curlyQuotes}, true
	case colon:
		return diagnosis{code: fault.ColonInText, message: "o texto " + typed.Quote(unmask(uncommented)) +
			" tem dois-pontos, que em YAML iniciam outra chave; ponha o texto todo entre aspas ou, se são duas chaves, escreva uma em cada linha"}, true
	case (quoted || bracketed || startsReserved(uncommented)) && failsAlone(value):
		if quoted {
			return diagnosis{code: fault.QuotesInText, message: `o texto continua depois de fechadas as aspas; ponha-o todo entre aspas do outro tipo, como 'a "Tabela Price" do contrato'`}, true
		}
		return diagnosis{code: fault.ReservedCharacter, message: typed.Quote(unmask(uncommented)) + " começa com " + uncommented[:1] + ", que tem outro uso em YAML; ponha o texto entre aspas"}, true
	}
	return diagnosis{}, false
}

func failsAlone(value string) bool {
	if len(value) > 1<<16 {
		return true
	}
	_, err := decode("k: " + value)
	return err != nil && !err.is(unknownAnchor)
}

// diagnoseLayout looks for a cause in how the line stands to the one before, which the parser may
// have taken for the start of a text.
func (d *diagnoser) diagnoseLayout(n int, keyless, afterText bool) diagnosis {
	if before := d.previous(n); afterText && before > 0 {
		switch parts := lineParts().FindStringSubmatch(d.lines[before]); {
		case parts[2] == "" && !strings.Contains(parts[1], "-") && indentOf(d.lines[before]) <= indentOf(d.lines[n]):
			n, keyless = before, true
		case parts[2] == "" && tightKey().MatchString(d.lines[before]), startsWithBullet(strings.TrimSpace(d.lines[before])):
			n, keyless = before, true
		case parts[3] != "" && !startsWithBullet(strings.TrimSpace(d.lines[n])):
			return diagnosis{n, indentOf(d.lines[n]), fault.BadIndentation, `esta linha foi lida como continuação do valor da anterior; se é outra chave, alinhe-a com as do mesmo nível; se é um texto com dois-pontos, ponha-o todo entre aspas`, ""}
		}
	}
	line := d.lines[n]
	start := indentOf(line)
	switch tight := tightKey().FindStringSubmatch(line); {
	case startsWithBullet(line[start:]):
		return diagnosis{n, start, fault.BadListMarker, badBullet, ""}
	case keyless && tight != nil:
		return diagnosis{n, len(tight[1]), fault.NoSpaceAfterColon, "falta um espaço depois dos dois-pontos em " + typed.Quote(unmask(line)) + "; escreva chave: valor",
			tight[1] + " " + line[len(tight[1]):]}
	case keyless:
		return diagnosis{n, start, fault.NoColon, typed.Quote(unmask(line)) +
			" não tem a forma chave: valor; ponha os dois-pontos e um espaço depois da chave ou, se a linha continua um texto, recue-a mais do que a chave dele", ""}
	}
	return diagnosis{n, start, fault.BadIndentation, badIndent, ""}
}

// openQuoteBefore returns the line of a quotation mark that is still open when line n starts, or 0.
func (d *diagnoser) openQuoteBefore(n int) int {
	if d.budget < 0 {
		return 0
	}
	if err := d.parse(n - 1); err.is(endInQuotes) {
		return d.blamed(err)
	}
	return 0
}

// previous returns the last line before n that is neither blank nor a comment, or 0.
func (d *diagnoser) previous(n int) int {
	for n--; n > 0; n-- {
		if rest := strings.TrimSpace(d.lines[n]); rest != "" && rest[0] != '#' {
			break
		}
	}
	return n
}

func (d *diagnoser) otherTabs(after int) (faults fault.List) {
	for n := after + 1; n < len(d.lines) && len(faults) < 9; n++ {
		if line := d.lines[n]; tabbed(line) {
			faults = append(faults, fault.Fault{Place: fault.Place{Line: n, Column: indentOf(line) + 1}, Code: fault.TabIndentation, Message: tabIndent})
		}
	}
	return faults
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

func tabbed(line string) bool { return strings.HasPrefix(line[indentOf(line):], "\t") }
