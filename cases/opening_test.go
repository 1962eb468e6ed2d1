package cases

import "testing"

// A debt of 1.000,00 stands for the 10 days from 01/03 and, after a deposit of 400,00 on 11/03, one of 600,00 for 20: 22.000,00 in all.
// Interest of 44,00 is then 44 · 30 / 22.000 = 6% a month. From the first entry on, it would be 11%.
func TestAnAccountStartsWithItsOpeningBalance(t *testing.T) {
	const (
		period  = "Período: 01/03/2024 a 31/03/2024\n"
		heading = "Data;Histórico;Valor\n"
		rows    = "11/03/2024;Depósito;400,00\n31/03/2024;Juros;-44,00\n"
		bill    = "11/03/2024;Depósito;-400,00\n31/03/2024;Juros;44,00\n"
	)
	for name, f := range map[string]form{
		"the subkeys":        {keys: "saldo_inicial: {data: 01/03/2024, valor: -1.000}", file: heading + rows},
		"the key":            {keys: "saldo_inicial: -1.000", file: period + heading + rows},
		"a first row":        {file: heading + "01/03/2024;Saldo anterior;-1.000,00\n" + rows},
		"an undated row":     {file: period + heading + ";Saldo anterior;-1.000,00\n" + rows},
		"a line above":       {file: "Saldo anterior em 01/03/2024: 1.000,00 D\n" + heading + rows},
		"the key and a row":  {keys: "saldo_inicial: -1.000", file: heading + "01/03/2024;Saldo anterior;-1.000,00\n" + rows},
		"positive debits":    {keys: "debitos: positivos, saldo_inicial: 1.000", file: period + heading + bill},
		"a D, whatever else": {keys: "debitos: positivos, saldo_inicial: {data: 01/03/2024, valor: 1.000 D}", file: heading + bill},
	} {
		t.Run(name, func(t *testing.T) {
			src := source("contrato: {tipo: cheque_especial}\nlancamentos: {arquivo: t, historicos_de_juros: juros, "+f.keys+"}\n", folder{"t": f.file})
			periods := mustCompute(t, src).Scenarios[0].Account.Periods
			if len(periods) != 1 {
				t.Fatalf("%d periods", len(periods))
			}
			wantShown(t, periods[0].From, "01/03/2024")
			wantShown(t, periods[0].Rate, "0.06")
		})
	}
}
