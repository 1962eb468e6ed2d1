package indextable

import (
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// Every series in these tests is invented.

func wanting(unit series.Unit, valueAt string) Want {
	return Want{Name: "propria", Unit: unit, ValueAt: valueAt, HowToChoose: "valor: %s", HowToSetUnit: "unidade: %s"}
}

// shown lists a series as "11/2012=0,50", oldest first.
func shown(found *Series) string {
	if found == nil {
		return ""
	}
	points := found.All()
	slices.SortStableFunc(points, func(a, b Point) int {
		x, _ := a.When.Month()
		y, _ := b.When.Month()
		return int(x - y)
	})
	var parts []string
	for _, p := range points {
		month, _ := p.When.Month()
		text, _ := p.Value.Text()
		parts = append(parts, month.String()+"="+text)
	}
	return strings.Join(parts, " ")
}

func codesOf(faults fault.List) string {
	var codes []string
	for _, f := range faults {
		codes = append(codes, f.Code)
	}
	return strings.Join(codes, " ")
}

func readText(text string, w Want) (*Series, fault.List) {
	return Read(table.Source{File: "t", Data: []byte(text)}, w)
}

const (
	fourMonths = "11/2012=0,50 12/2012=0,60 01/2013=0,70 02/2013=0,80"
	twelve     = "Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez"
)

func TestEveryLayoutGivesTheSameMonths(t *testing.T) {
	for name, c := range map[string][2]string{
		"years across":            {";2012;2013;2014\nJAN;----------;0,70\nFEV;----------;0,80\nMAR\nNOV;0,50\nDEZ;0,60\n"},
		"spaced":                  {"Mês;2 0 1 2;2 0 1 3\nJ A N;...;0 , 7 0\nF E V;...;0,80\nN O V;0,50\nD E Z;0,60\n"},
		"stacked, a year in each": {"Tabela\n;2012\nNOV;0,50\nDEZ;0,60\n\n;2013\nJAN;0,70\nFEV;0,80\nFonte: tribunal\n", "linha-de-titulo linha-de-nota"},
		"blocks side by side":     {";2011;2012;;;2013;2014\nJAN;-;-;;JAN;0,70\nFEV;-;-;;FEV;0,80\nNOV;-;0,50;;NOV\nDEZ;-;0,60;;DEZ\n"},
		"numbered months down":    {"Mês;2012;2013\n1;;0,70\n2;;0,80\n11;0,50\n12;0,60\n"},
		"numbered months across":  {"Ano;1;2;3;4;5;6;7;8;9;10;11;12\n2012;;;;;;;;;;;0,50;0,60\n2013;0,70;0,80\n"},
		"half years":              {"Ano;Jul;Ago;Set;Out;Nov;Dez\n2012;;;;;0,50;0,60\nAno;Jan;Fev;Mar;Abr;Mai;Jun\n2013;0,70;0,80\n"},
		"two columns for a year":  {";2012;;2013;\nMês;No mês;12 meses;No mês;12 meses\nJAN;;;0,70;7,00\nFEV;;;0,80;7,10\nNOV;0,50;6,00\nDEZ;0,60;6,50\n", "coluna-nao-lida"},
		"two rows for a year": {
			"Ano;;" + twelve + "\n2012;Mensal;;;;;;;;;;;0,50;0,60\n;Acumulado;;;;;;;;;;;0,50;1,10\n2013;Mensal;0,70;0,80\n;Acumulado;0,70;1,51\n",
		},
		"a row of totals":          {"Mês;2012;2013\nJAN;;0,70\nFEV;;0,80\nNOV;0,50\nDEZ;0,60\nAcumulado;1,10;1,51\n", "linha-de-total"},
		"year on every row":        {"Ano;Mês;Variação\n2012;11;0,50\n2012;12;0,60\n2013;1;0,70\n2013;2;0,80\n"},
		"year after the month":     {"Mês;Ano;Taxa\nnovembro;2012;0,50\ndezembro;2012;0,60\njaneiro;2013;0,70\nfevereiro;2013;0,80\n"},
		"year on the first row":    {"Ano;Mês;%\n2012;NOV;0,50\n;DEZ;0,60\n2013;JAN;0,70\n;FEV;0,80\n"},
		"year on January alone":    {"Ano;Mês;%\n;NOV;0,50\n;DEZ;0,60\n2013;JAN;0,70\n;FEV;0,80\n", "ano-deduzido"},
		"year halfway down":        {"Ano;Mês;%\n;NOV;0,50\n2012;DEZ;0,60\n;JAN;0,70\n2013;FEV;0,80\n"},
		"newest first":             {"Ano;Mês;%\n2013;FEV;0,80\n;JAN;0,70\n2012;DEZ;0,60\n;NOV;0,50\n"},
		"year as a section":        {"Mês;%\n2012\nNOV;0,50\nDEZ;0,60\n2013\nJAN;0,70\nFEV;0,80\n"},
		"year within the month":    {"Período;%\n2012 NOV;0,50\nDEZ;0,60\n2013 JAN;0,70\nFEV;0,80\n"},
		"lists side by side":       {"Mês;Valor;Mês;Valor\n11/2012;0,50;01/2013;0,70\n12/2012;0,60;02/2013;0,80\n"},
		"years apart side by side": {"Ano;Mês;%;Ano;Mês;%\n2012;NOV;0,50;2013;JAN;0,70\n;DEZ;0,60;;FEV;0,80\n"},
		"months across":            {"Tabela 1737\nVariável - Variação mensal (%)\n;novembro 2012;dezembro 2012;janeiro 2013;fevereiro 2013\nBrasil;0,50;0,60;0,70;0,80\nFonte: instituto\n", "linha-de-titulo linha-de-nota"},
		"dotted months across":     {"Sigla;Código;Estado;2012.11;2012.12;2013.01;2013.02;\nSP;35;São Paulo;0,50;0,60;0,70;0,80;\n"},
		"years over months":        {";2012;;2013;\n;nov;dez;jan;fev\nBrasil;0,50;0,60;0,70;0,80\n"},
		"dotted months down":       {"Data;Série (% a.m.)\n2012.11;0,50\n2012.12;0,60\n2013.01;0,70\n2013.02;0,80\n"},
		"the central bank's":       {"Data;433 - Índice - Var. % mensal\n11/2012;0,50\n12/2012;0,60\n01/2013;0,70\n02/2013;0,80\nFonte;IBGE\n", "linha-de-nota"},
		"English":                  {"Year;Month;Monthly change (%);12 months\n2012;November;0,50;6,00\n;December;0,60;6,10\n2013;January;0,70;6,20\n;February;0,80;6,30\n", "coluna-nao-lida"},
		"English grid":             {"Year;Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec\n2012;;;;;;;;;;;0,50;0,60\n2013;0,70;0,80\n"},
		"footnotes":                {"Mês;Variação\nnov/12;0,50*\ndez/12 (1);0,60\njan/13;0,70 (2)\nfev/13;0,80¹\n"},
		"an accumulated block first": {
			"Variação mensal e acumulada\nVariação acumulada em 12 meses\n;set/12;out/12\nBrasil;6,00;6,10\nVariação mensal\n;nov/12;dez/12;jan/13;fev/13\nBrasil;0,50;0,60;0,70;0,80\n",
			"coluna-nao-lida linha-de-titulo linha-de-nota",
		},
		"no heading":              {"11/2012;0,50\n12/2012;0,60\n01/2013;0,70\n02/2013;0,80\n"},
		"accumulated comes first": {"Mês;Variação;\n;12 meses;No mês\n11/2012;6,00;0,50\n12/2012;6,10;0,60\n01/2013;6,20;0,70\n02/2013;6,30;0,80\n"},
	} {
		found, faults := readText(c[0], wanting(series.Percent, ""))
		if got := shown(found); got != fourMonths || codesOf(faults) != c[1] {
			t.Errorf("%s: got %s with [%s], want [%s]\n%v", name, got, codesOf(faults), c[1], faults)
		}
	}
}

// history is laid out as the IBGE's. By hand: 200 × 1,01 = 202; × 1,02 = 206,04; × 0,995 = 205,01; × 1,004 = 205,83.
// Three months: 1,01 × 1,02 × 0,995 = 1,0250; 1,02 × 0,995 × 1,004 = 1,0190. In the year: 0,995 × 1,004 = 0,9990.
const (
	historyHeading = ";;;VARIAÇÃ0;;\nANO;MÊS;NÚMERO ÍNDICE;(%);;\n;;(DEZ 93 = 100);NO;3;NO\n;;;MÊS;MESES;ANO\n"
	history        = "SÉRIE HISTÓRICA\n;;;;;(continua)\n" + historyHeading + "2012;OUT;200,00;0,30;0,90;4,00\n;NOV;202,00;1,00;1,60;5,04\n;DEZ;206,04;2,00;3,33;7,14\n" +
		"SÉRIE HISTÓRICA\n;;;;;(conclusão)\n" + historyHeading + "2013;JAN;205,01;-0,50;2,50;-0,50\n;FEV;205,83;0,40;1,90;-0,10\nFonte: instituto\n"
	untitled = "Mês;A;B;C\n10/2012;0,90;200,00;0,30\n11/2012;1,60;202,00;1,00\n12/2012;3,33;206,04;2,00\n01/2013;2,50;205,01;-0,50\n02/2013;1,90;205,83;0,40\n"
	changes  = "10/2012=0,30 11/2012=1,00 12/2012=2,00 01/2013=-0,50 02/2013=0,40"
	levels   = "10/2012=200,00 11/2012=202,00 12/2012=206,04 01/2013=205,01 02/2013=205,83"
)

func TestTheUnitAndTheArithmeticChooseTheColumn(t *testing.T) {
	misleading := strings.Replace(untitled, "A;B;C", "Variação;Índice;Outra", 1)
	for _, text := range []string{history, untitled, misleading} {
		for unit, want := range map[series.Unit]string{series.Percent: changes, series.Level: levels} {
			found, faults := readText(text, wanting(unit, ""))
			if got := shown(found); got != want || faults.Failed() || found.Reading.Footing != reading.Foots {
				t.Errorf("%s of\n%sgot %s\n%v", unit, text, got, faults)
			}
		}
	}
}

const regions = ";nov/12;dez/12;jan/13;fev/13\nBrasil;9;9;9;9\nSão Paulo (SP);0,50;0,60;0,70;0,80\n"

func TestWhatCannotBeToldIsRefused(t *testing.T) {
	for name, c := range map[string]struct {
		text       string
		unit       series.Unit
		code, says string
	}{
		"two regions":                 {regions, series.Percent, "serie-ambigua", `valor: "Brasil"`},
		"two indices":                 {"Ano;Mês;IPCA;INPC\n2012;NOV;0,5;0,6\n;DEZ;0,7;0,8\n", series.Percent, "serie-ambigua", `"IPCA" (C) e "INPC" (D)`},
		"a column with a plain title": {"Ano;Mês;%;Outra\n2012;NOV;0,5;0,6\n;DEZ;0,7;0,8\n", series.Percent, "serie-ambigua", "Outra"},
		"two grids":                   {"IPCA\n;2012;2013\nJAN;1;2\nFEV;1;2\nINPC\n;2012;2013\nJAN;3;4\nFEV;3;4\n", series.Percent, "serie-ambigua", `"IPCA" e "INPC"`},
		"regions in a column":         {"Mês;Região;Valor\n11/2012;Sul;1,1\n11/2012;Norte;2,1\n12/2012;Sul;1,2\n12/2012;Norte;2,2\n", series.Percent, "serie-ambigua", "Norte"},
		"only accumulated":            {"Mês;Acumulado em 12 meses\n11/2012;6,00\n12/2012;6,10\n", series.Percent, "serie-acumulada", ""},
		"an accumulated table":        {"Variável - Variação acumulada no ano (%)\n;nov/12;dez/12\nBrasil;5,0;5,8\n", series.Percent, "serie-acumulada", ""},
		"an accumulated list":         {"Variação mensal e acumulada\nVariável - Variação acumulada no ano (%)\nMês;Brasil\n03/2012;1,22\n04/2012;1,87\n", series.Percent, "serie-acumulada", "título"},
		"no monthly change":           {"Ano;Mês;Número índice;12 meses\n2012;NOV;200,00;6,00\n;DEZ;202,00;6,10\n", series.Percent, "serie-ambigua", "unidade: indice"},
		"no unit":                     {history, "", "unidade-ausente", `unidade: percentual para`},
		"no year":                     {"Mês;%\nNOV;0,50\nDEZ;0,60\n", series.Percent, "ano-invalido", ""},
		"a year left unsaid":          {"Ano;Mês;%\n2012;NOV;0,50\n;MAR;0,60\n;ABR;0,70\n;MAI;0,70\n", series.Percent, "ano-invalido", ""},
		"years out of line":           {"2012;2013;2014\nJAN;0,5;0,6\nFEV;0,5;0,6\n", series.Percent, "valores-sem-mes", "alinhe"},
		"a mistyped year":             {";2012;2013;214\nJAN;0,5;0,6;0,7\nFEV;0,5;0,6;0,7\n", series.Percent, "", ""},
		"a mistyped month":            {";2012;2013\nJAN;0,5;0,6\nFVE;0,5;0,6\n", series.Percent, "valores-sem-mes", "não diz o mês"},
		"a row without a month":       {"Ano;Mês;%\n2012;OUT;0,4\n;;0,5\n;DEZ;0,6\n", series.Percent, "valores-sem-mes", ""},
		"a block without years":       {";2012;2013\nJAN;0,5;0,6\nMês;Um;Outro\nJAN;0,7;0,8\n", series.Percent, "ano-invalido", ""},
		"two columns of months":       {"Início;Término;IPCA\n11/2012;12/2012;0,5\n12/2012;01/2013;0,6\n", series.Percent, "cabecalho-ambiguo", "mes: A"},
		"commas that cut values":      {"Ano,Mês,%\n2012,NOV,0,50\n,DEZ,0,60\n", series.Percent, "campos-demais", ""},
	} {
		found, faults := readText(c.text, wanting(c.unit, ""))
		i := slices.IndexFunc(faults, func(f fault.Fault) bool { return !f.Warning })
		if i < 0 || !strings.HasPrefix(faults[i].Code, c.code) || !strings.Contains(faults[i].Message, c.says) {
			t.Errorf("%s: got %s with [%s], want %s\n%v", name, shown(found), codesOf(faults), c.code, faults)
		}
	}
}

func TestTheUsersChoiceStands(t *testing.T) {
	for _, c := range [][4]string{
		{regions, "são paulo", fourMonths, "coluna-nao-lida"},
		{regions, "São Paulo (SP)", fourMonths, "coluna-nao-lida"},
		{untitled, "coluna D", changes},
		{history, "no mês", changes, "linha-de-titulo linha-de-nota"},
		{"Mês;12 meses\n11/2012;6,00\n12/2012;6,10\n", "B", "11/2012=6,00 12/2012=6,10", "serie-acumulada"},
	} {
		found, faults := readText(c[0], wanting(series.Percent, c[1]))
		if got := shown(found); got != c[2] || codesOf(faults) != c[3] {
			t.Errorf("%s: got %s with [%s]\n%v", c[1], got, codesOf(faults), faults)
		}
	}
}

func TestAMonthThatDoesNotFootIsNamed(t *testing.T) {
	for text, month := range map[string]string{
		strings.Replace(history, ";0,40;", ";0,90;", 1):                 "02/2013",
		"Ano;" + twelve + ";Acumulado\n2013;0,70;0,80;;;;;;;;;;;1,91\n": "02/2013", // 1,007 × 1,008 = 1,0151
	} {
		found, faults := readText(text, wanting(series.Percent, ""))
		i := slices.IndexFunc(faults, func(f fault.Fault) bool { return f.Code == fault.SeriesDoesNotFoot })
		if faults.Failed() || i < 0 || !strings.Contains(faults[i].Message, month) || found.Reading.Footing != reading.DoesNotFoot {
			t.Errorf("%s gives %v", text, faults)
		}
	}
}

func TestYearlyRaisesMayBeTitledSo(t *testing.T) {
	found, faults := readText("Mês;Reajuste anual\n05/2012;6,00\n05/2013;7,00\n", wanting(series.Percent, ""))
	if got := shown(found); got != "05/2012=6,00 05/2013=7,00" || faults != nil {
		t.Errorf("got %s with %v", got, faults)
	}
}
