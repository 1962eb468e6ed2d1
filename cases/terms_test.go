package cases

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/keys"
	"laudo/engine"
)

// differences shows the fields in which two values of a struct differ, as the second has them.
func differences(a, b any) string {
	var parts []string
	x, y := reflect.ValueOf(a), reflect.ValueOf(b)
	for i := range x.NumField() {
		if !x.Type().Field(i).IsExported() {
			continue
		}
		if shown := showValue(y.Field(i)); shown != showValue(x.Field(i)) {
			parts = append(parts, x.Type().Field(i).Name+":"+shown)
		}
	}
	return strings.Join(parts, " ")
}

// Each line of keys, in a scenario, must change these terms and no others.
var loanTerms = [][2]string{
	{"assinatura: 15/01/2020", "Signed:15/01/2020"},
	{"valor: R$ 1.000", "Amount:1000"},
	{"prazo: 024", "Count:24"},
	{"periodicidade: semestral, juros: 14% a.s.", "Period:6 Rate:{Value:0.14 Span:6}"},
	{"primeiro_vencimento: 25/02/2020", "FirstDue:25/02/2020"},
	{"sistema: Alemão", "System:alemao"},
	{"sistema: francês", ""},
	{"sistema: majs, capitalizacao: semestral", "System:juros_simples Compounding:6"},
	{"sistema: variavel, prazo: 2, amortizacoes: [2.000, 10.000]", "Count:2 System:variavel Amortisations:[2000 10000]"},
	{"prestacao: 1.066,19", "Instalment:1066.19"},
	{"ces: 1.150", "CES:1.15"},
	{"carencia: {parcelas: 3, juros: pagos}", "Grace:{Count:3 InterestPaid:true}"},
	{"carencia: {parcelas: 3, juros: não pagos}", "Grace:{Count:3}"},
	{"contagem: dias corridos", "ActualDays:true CountStated:true"},
	{"contagem: pro rata", "ProRata:true CountStated:true"},
	{"prevalece: taxa", "RateGoverns:true"},
	{"apuracao: {compensacao: nos vencimentos, prescricao: 10/10/2021, indice_ausente: último divulgado}", "Settlement:{SetOff:true Prescription:10/10/2021 LastPublished:true}"},
	{"juros: 9% a.a. nominal", "Rate:{Value:0.09 Span:12 Reading:nominal}"},
	{"juros: 36% ao ano efetivos", "Rate:{Value:0.36 Span:12 Reading:efetiva}"},
	{"juros: 0%", "Rate:{Value:0 Span:1 Reading:nominal}"},
	{"juros: média veículos", "Rate:{Series:{Series:taxa-media-25471} Average:true}"},
	{"juros: {taxa_media: credito_pessoal, defasagem: 1, limitada_a_cobrada: sim}", "Rate:{Series:{Series:taxa-media-25464 Lag:1} Average:true AtMostCharged:true}"},
	{"taxa_media: veiculos", "Market:taxa-media-25471"},
	{"amortizacao_negativa: capitalizacao_anual", "Unpaid:capitalizacao_anual"},
	{"arredondamento: abnt", "Rounding:abnt"},
	{"correcao_saldo: IGPM", "Correction:{Series:igp-m Lag:1}"},
	{"correcao_saldo: {serie: tr, defasagem: 0}", "Correction:{Series:tr}"},
	{"reajuste_prestacao: nenhum", "Raise:{Mode:nenhum}"},
	{"reajuste_prestacao: saldo", ""},
	{"reajuste_prestacao: {serie: inpc, defasagem: 2, anual_em: março}", "Raise:{Mode:serie Index:{Series:inpc Lag:2} YearlyIn:3}"},
	{"ordem: amortizar_antes", "AmortiseFirst:true"},
	{"sobra: conta_apartada", "SeparateFirst:true"},
	{
		"garantia: 20.000, acessorios: {MIP: 0,0448% do saldo, DFI: 0,0078% da garantia, Taxa: {valor: 25, conferir: 0,2% do valor}}",
		"Accessories:[{Name:MIP Basis:saldo Value:0.000448} {Name:DFI Basis:garantia Value:0.000078} {Name:Taxa Value:25 CheckRate:0.002 CheckBasis:valor}] Property:20000",
	},
	{
		"reajuste_prestacao: inpc, limite_de_renda: {limite: 30%, rendas: {06/2020: 4.000, jan/20: 3.500}}",
		"Raise:{Mode:serie Index:{Series:inpc Lag:1}} IncomeCap:{Share:0.3 Incomes:[{Month:01/2020 Amount:3500} {Month:06/2020 Amount:4000}]}",
	},
	{"gradiente: {desconto: 20%, acrescimo: 0,5%, desde: 3, ate: 9}", "Gradient:{Discount:0.2 Increase:0.005 From:3 Through:9}"},
	{"fcvs: sim", "FCVS:true"},
	{"prorrogacao: 6", "Extension:6"},
	{"posicao_inicial: {parcela: 4, saldo: 8.000, conta_apartada: 10, prestacao: 1.050}", "Start:{After:4 Balance:8000 Separate:10 Instalment:1050}"},
	{"eventos: [{parcela: 3, juros: 2% a.m., prestacao: 900}]", "Events:[{Kind:juros N:3 Rate:{Value:0.02 Span:1}} {Kind:prestacao N:3 Amount:900}]"},
	{"eventos: [{data: 11/03/2020, pausa: 2}]", "Events:[{Kind:pausa N:3 Count:2}]"},
	{"eventos: [{parcela: 5, incorporacao: calcular}, {parcela: 7, incorporacao: 300}]", "Events:[{Kind:incorporacao N:5} {Kind:incorporacao N:7 Amount:300}]"},
	{"eventos: [{parcela: 2, amortizacao_extra: 500, reduzir: prestação}]", "Events:[{Kind:amortizacao_extra Date:10/03/2020 Amount:500 LowerInstalment:true}]"},
	{"eventos: [{data: 20/06/2020, quitacao: 7.000, valor_presente: sim}]", "Events:[{Kind:quitacao Date:20/06/2020 Amount:7000 PresentValue:true}]"},
	{"pagamento_a_maior: amortizar", "AmortiseExcess:true"},
	{"pagamento_antecipado: deflacionar", "DeflateEarly:true"},
	{
		"mora: {correcao: sim, juros_remuneratorios: sim, juros: 0,033% ao dia, multa: 2%, comissao_permanencia: 60% a.a.}",
		"Late:{Correction:true Contractual:true Default:0.0099 Fine:0.02 Permanence:0.05}",
	},
	{"mora: nenhuma", "Late:{}"},
	{"nulidade: sim", "Void:true"},
	{"nulidade: sim, liberado: 0", "Released:0 Void:true"},
	{"taxa_media: veiculos, juros: média", "Rate:{Series:{Series:taxa-media-25471} Average:true} Market:taxa-media-25471"},
	{"liberado: 11.500", "Released:11500"},
	{"tarifas: {TAC: 150, Cadastro: 50}, excluir_tarifas: tac", "Fees:[{Name:TAC Amount:150} {Name:Cadastro Amount:50}] ExcludedFees:[{Name:TAC Amount:150}]"},
	{"tarifas: {TAC: 150}, iof: 80, excluir_tarifas: [todas, iof]", "Fees:[{Name:TAC Amount:150}] ExcludedFees:[{Name:TAC Amount:150} {Name:IOF Amount:80}] IOF:{Charged:80}"},
	{"iof: {valor: 80, aliquota_diaria: 0,0082%, aliquota_adicional: 0,38%, base: amortizacao}", "IOF:{Daily:0.000082 Additional:0.0038 OnAmortisation:true Charged:80}"},
	{"iof: {valor: 80, pessoa: jurídica, habitacional: não}", "IOF:{Charged:80 Company:true}"},
}

// laterLoanTerms go on with the rates that are not one figure, stated schedules, indices by periods and the events that change or end a loan.
var laterLoanTerms = [][2]string{
	{"juros: CDI + 0,5% a.m.", "Rate:{Floating:{Index:{Series:cdi Lag:1} Spread:0.005 Span:1}}"},
	{"juros: 0,5% ao mês mais 100% do CDI", "Rate:{Floating:{Index:{Series:cdi Lag:1} Share:1 Spread:0.005 Span:1}}"},
	{"juros: 120% do cdi", "Rate:{Floating:{Index:{Series:cdi Lag:1} Share:1.2}}"},
	{"juros: 97,5% CDI", "Rate:{Floating:{Index:{Series:cdi Lag:1} Share:0.975}}"},
	{"juros: 100% da taxa DI - 0,1% a.m.", "Rate:{Floating:{Index:{Series:cdi Lag:1} Share:1 Spread:-0.001 Span:1}}"},
	{"juros: 100% da Selic+6% a.a. efetiva", "Rate:{Floating:{Index:{Series:selic Lag:1} Share:1 Spread:0.06 Span:12 Reading:efetiva}}"},
	{"juros: {serie: ipca, percentual: 110%, mais: 0,3% a.m., defasagem: 2}", "Rate:{Floating:{Index:{Series:ipca Lag:2} Share:1.1 Spread:0.003 Span:1}}"},
	{"juros: 1,5 x média veículos", "Rate:{Series:{Series:taxa-media-25471} Average:true Multiple:1.5}"},
	{"juros: 1,5 vez a taxa média de veículos", "Rate:{Series:{Series:taxa-media-25471} Average:true Multiple:1.5}"},
	{"juros: 150% da media veiculos", "Rate:{Series:{Series:taxa-media-25471} Average:true Multiple:1.5}"},
	{"juros: {taxa_media: veiculos, multiplo: 1,2, acima_de: 2}", "Rate:{Series:{Series:taxa-media-25471} Average:true Multiple:1.2 Above:2}"},
	{"juros: teto do INSS", "Rate:{Ceiling:true}"},
	{"juros: {serie: teto_inss, limitada_a_cobrada: sim}", "Rate:{Ceiling:true AtMostCharged:true}"},
	{
		"sistema: cronograma, parcelas: [{vencimento: 20/03/2020, valor: 6.000}, {vencimento: 31/01/2020, valor: 3.100, quantidade: 2, periodicidade: trimestral}]",
		"Count:3 FirstDue:31/01/2020 System:cronograma Promises:[{Due:31/01/2020 Amount:3100} {Due:20/03/2020 Amount:6000} {Due:30/04/2020 Amount:3100}] ActualDays:true CountStated:true",
	},
	{
		"sistema: cronograma, parcelas: {lista: [{vencimento: 10/02/2020, valor: 6.000}], tabela: \"Dia;Preço\\n10/03/2020;6.500,00\", colunas: {vencimento: Dia, valor: Preço}}",
		"Count:2 FirstDue:10/02/2020 System:cronograma Promises:[{Due:10/02/2020 Amount:6000} {Due:10/03/2020 Amount:6500}] ActualDays:true CountStated:true",
	},
	{"correcao_saldo: {serie: igp-m, negativos: ignorar}", "Correction:{Series:igp-m Lag:1 NoFall:true}"},
	{"correcao_saldo: {serie: igp-m, anual_em: maio}", "Correction:{Series:igp-m Lag:1 Periods:{List:[{Series:igp-m Lag:1 Every:12 In:5}] Signed:01/2020}}"},
	{
		"correcao_saldo: [{ate: 06/2020, serie: incc}, {de: 07/2020, serie: ipca, periodicidade: semestral}]",
		"Correction:{Series:incc Lag:1 Periods:{List:[{To:30/06/2020 Series:incc Lag:1} {From:01/07/2020 Series:ipca Lag:1 Every:6}] Signed:01/2020}}",
	},
	{
		"reajuste_prestacao: [{ate: 03/2020, serie: nenhuma}, {serie: inpc}]",
		"Raise:{Mode:serie Index:{Series:inpc Lag:1 Periods:{List:[{To:31/03/2020} {From:01/04/2020 Series:inpc Lag:1}]}}}",
	},
	{"recalculo: anual", "Recalculation:{Months:12}"},
	{"correcao_saldo: tr, recalculo: {periodicidade: trimestral, desde: 7}", "Correction:{Series:tr Lag:1} Raise:{Mode:nenhum} Recalculation:{Months:3 From:7}"},
	{"acessorios: {FCVS: 3% da prestação}", "Accessories:[{Name:FCVS Basis:prestacao Value:0.03}]"},
	{"tarifas: {FUNDHAB: 2% do valor}", "Fees:[{Name:FUNDHAB Amount:240 Share:0.02}]"},
	{"tarifas: {Seguro: 600}, restituir_seguro: seguro", "Fees:[{Name:Seguro Amount:600}] Rebated:[{Name:Seguro Amount:600}]"},
	{"eventos: [{parcela: 3, juros: 110% do cdi}]", "Events:[{Kind:juros N:3 Rate:{Floating:{Index:{Series:cdi Lag:1} Share:1.1}}}]"},
	{"eventos: [{vencimento_antecipado: 20/06/2020}]", "Events:[{Kind:vencimento_antecipado Date:20/06/2020 PresentValue:true}]"},
	{
		"eventos: [{data: 20/06/2020, vencimento_antecipado: sim, valor_presente: não}, {data: 01/09/2020, venda_do_bem: 5.000, despesas: 300}]",
		"Events:[{Kind:vencimento_antecipado Date:20/06/2020} {Kind:venda_do_bem Date:01/09/2020 Amount:5000 Expenses:300 PresentValue:true}]",
	},
	{
		"eventos: [{parcela: 5, parcelas_restantes: 20, vencimento: 25/06/2020, sistema: sac, acessorios: {MIP: 12}}, {data: 11/07/2020, pausa: 1}]",
		"Events:[{Kind:aditivo N:5 Amendment:{Count:24 Due:25/06/2020 System:sac Accessories:[{Name:MIP Value:12}]}} {Kind:pausa N:6 Count:1}]",
	},
	{
		"eventos: [{parcela: 5, correcao_saldo: ipca}]",
		"Correction:{Series:ipca Lag:1 Periods:{List:[{To:30/04/2020} {From:01/05/2020 Series:ipca Lag:1 ByEvent:true}]}}",
	},
}

var accountTerms = [][2]string{
	{"juros: cobrada", ""},
	{"juros: selic", "Rate:{Series:{Series:selic}}"},
	{"juros: {serie: selic, limitada_a_cobrada: sim}", "Rate:{Series:{Series:selic} AtMostCharged:true}"},
	{"capitalizacao: nenhuma", "Unpaid:conta_apartada"},
	{"capitalizacao: anual", "Unpaid:capitalizacao_anual"},
	{"limite: 500", "Account:{Limits:[{From:01/03/2021 Amount:500}]}"},
	{"limite: [{valor: 500}, {desde: 10/03/2021, valor: 900}]", "Account:{Limits:[{From:01/03/2021 Amount:500} {From:10/03/2021 Amount:900}]}"},
	{"fechamentos: [20/03/2021, 10/03/2021]", "Account:{Closings:[10/03/2021 20/03/2021]}"},
	{"dia_fechamento: 15", "Account:{ClosingDay:15}"},
	{"remunerar_saldo_credor: sim", "Account:{CreditEarns:true}"},
	{"restituicao: por lançamento", "Account:{PerEntry:true}"},
	{"sobra: conta_apartada", "SeparateFirst:true"},
	{"excluir_tarifas: TARIFA", "Account:{Removed:[1] RemovedAs:[TARIFA]}"},
}

const payrollCard = `contrato:
  tipo: rmc
  juros: 3% a.m.
  liberacoes: [{data: 10/01/2020, valor: 1.200}]
pagamentos: {em_dia_ate: 0}
`

var flowTerms = [][2]string{
	{"liberacoes: [{data: 10/03/2020, valor: 300}, {data: 05/02/2020, valor: 900}]", "Signed:05/02/2020 Releases:[{Date:05/02/2020 Amount:900} {Date:10/03/2020 Amount:300}]"},
	{"capitalizacao: nenhuma", "Unpaid:conta_apartada"},
	{"sistema: fluxo", ""},
}

func TestEveryKeyReachesTheTerms(t *testing.T) {
	var tried string
	for base, table := range map[string][][2]string{loan: slices.Concat(loanTerms, laterLoanTerms), account: accountTerms, payrollCard: flowTerms} {
		for _, c := range table {
			tried += " " + c[0]
			t.Run(c[0], func(t *testing.T) {
				theses := mustRead(t, source(base+"cenarios:\n  - {id: a, "+c[0]+"}\n", nil)).Engine.Theses
				if got := differences(theses[0].Terms, theses[1].Terms); got != c[1] {
					t.Errorf("got  %s\nwant %s", got, c[1])
				}
			})
		}
	}
	var visit func(fields []*keys.Key)
	visit = func(fields []*keys.Key) {
		for _, k := range fields {
			// A table's file is read as that of the payments is, which tables_test.go tries.
			if k.Scope&keys.ContractOnly != 0 || k.Name == "arquivo" || k.Name == "aba" || k.Name == "paginas" {
				continue
			}
			if !strings.Contains(tried, " "+k.Name+":") && !strings.Contains(tried, "{"+k.Name+":") {
				t.Errorf("no test of the key %s", k.Name)
			}
			visit(fieldsOf(k))
		}
	}
	visit(keys.Contract.Fields)
}

func TestDefaults(t *testing.T) {
	c := mustRead(t, source(loan, nil))
	wantShown(t, c.Engine.Theses[0].Terms, "{Signed:10/01/2020 Amount:12000 Count:12 Period:1 System:price Rate:{Value:0.01 Span:1} CES:1 Raise:{Mode:saldo} Unpaid:capitalizar Rounding:centavo}")
	if theses := c.Engine.Theses; len(theses) != 2 || theses[1].ID != "sem_capitalizacao" || differences(theses[0].Terms, theses[1].Terms) != "Unpaid:conta_apartada" {
		t.Errorf("theses: %s", show(theses))
	}
	if c.Engine.HasPayments || c.Statement != nil || show(c.Engine.Settlement) != "{}" {
		t.Errorf("a minimal contract has payments, a statement or a settlement: %s", show(c.Engine))
	}
	for _, text := range []string{loan + "cenarios: []\n", account} {
		if theses := mustRead(t, source(text, nil)).Engine.Theses; len(theses) != 1 {
			t.Errorf("%d theses in\n%s", len(theses), text)
		}
	}
}

func TestWhichScenariosKeepTheStatedInstalment(t *testing.T) {
	for replaced, want := range map[string]string{
		"valor: 11.000": "nil", "juros: 2% a.m.": "nil", "prazo: 24": "nil", "sistema: sac": "nil", "ces: 1": "nil", "excluir_tarifas: TAC": "nil",
		"sistema: juros_simples, capitalizacao: anual": "nil", "prestacao: nenhuma": "nil", "juros: implicita": "nil",
		"juros: 2% a.m., prestacao: 1.200": "1200", "prestacao: 1.200, juros: 2% a.m.": "1200",
		"correcao_saldo: tr": "1100", "ordem: amortizar_antes": "1100", "excluir_tarifas: nenhuma": "1100",
	} {
		c := mustRead(t, source(loan+"  prestacao: 1.100\n  tarifas: {TAC: 100}\ncenarios:\n  - {id: a, "+replaced+"}\n", nil))
		if got := show(c.Engine.Theses[1].Terms.Instalment); got != want {
			t.Errorf("with %s the instalment is %s, want %s", replaced, got, want)
		}
	}
}

// One cell of the workbook feeds every scenario only if they hold the same Num.
func TestScenariosShareThePremisesTheyInherit(t *testing.T) {
	theses := mustRead(t, source(loan+"  ces: 1,15\n  acessorios: {MIP: 0,04% do saldo}\n  mora: {juros: 1% a.m.}\n", nil)).Engine.Theses
	a, b := &theses[0].Terms, &theses[1].Terms
	if a.Amount != b.Amount || a.Rate.Value != b.Rate.Value || a.CES != b.CES || a.Accessories[0].Value != b.Accessories[0].Value || a.Late.Default != b.Late.Default {
		t.Error("a scenario has its own copy of a premise")
	}
}

func TestChangesLeadFromTheContractToTheScenario(t *testing.T) {
	c := mustRead(t, source(loan+"cenarios:\n  - {id: a, capitalizacao: anual, prazo: 24, sistema: juros_simples, ordem: amortizar_antes}\n", nil))
	thesis := c.Engine.Theses[1]
	var steps []string
	before := c.Engine.Theses[0].Terms
	for _, change := range thesis.Changes {
		steps = append(steps, strings.Join(change.Keys, "+")+" "+differences(before, change.Cumulative))
		if alone := change.Alone != nil; alone == slices.Contains(change.Keys, "capitalizacao") || engine.Failed(engine.Check(&change.Cumulative)) {
			t.Errorf("step %v: makes sense alone: %v", change.Keys, alone)
		}
		before = change.Cumulative
	}
	wantShown(t, steps, "[prazo Count:24 sistema System:juros_simples capitalizacao Compounding:12 ordem AmortiseFirst:true]")
	wantShown(t, differences(before, thesis.Terms), "")
}

func TestSettlement(t *testing.T) {
	for _, c := range [][2]string{
		{"data_base: 10/03/2021", "{Date:10/03/2021}"},
		{"correcao: INPC", "{Correction:[{Index:{Series:inpc Lag:1}}]}"},
		{"correcao: nenhuma", "{Correction:[{}]}"},
		{"correcao: {serie: ipca, defasagem: 2}", "{Correction:[{Index:{Series:ipca Lag:2}}]}"},
		{"correcao: selic", "{Correction:[{Index:{Series:selic Lag:1} Added:true}]}"},
		{"correcao: selic composta", "{Correction:[{Index:{Series:selic Lag:1}}]}"},
		{
			"correcao: [{ate: 02/2020, serie: inpc}, {serie: tr}, {de: 15/06/2020, serie: nenhuma}]",
			"{Correction:[{Span:{To:29/02/2020} Index:{Series:inpc Lag:1}} {Span:{From:01/03/2020 To:14/06/2020} Index:{Series:tr Lag:1}} {Span:{From:15/06/2020}}]}",
		},
		{"juros: 6% a.a., citacao: 05/05/2020", "{Interest:[{Kind:fixo Monthly:0.005}] InterestFrom:05/05/2020}"},
		{"juros: nenhum", "{}"},
		{"juros: legal", "{Legal:{Selic:selic IPCA:ipca Rate:taxa-legal}}"},
		{
			"juros: [{ate: 06/2020, taxa: nenhuma}, {ate: 29/08/2024, taxa: Selic}, {taxa: taxa legal}]",
			"{Interest:[{Span:{From:01/07/2020 To:29/08/2024} Kind:selic Series:selic} {Span:{From:30/08/2024} Kind:taxa_legal Series:taxa-legal}]}",
		},
		{"devolucao: em dobro", "{Double:true}"},
		{"devolucao: dobro, dobro_desde: 30/03/2021", "{Double:true DoubleFrom:30/03/2021}"},
	} {
		wantShown(t, mustRead(t, source(loan+"apuracao: {"+c[0]+"}\n", nil)).Engine.Settlement, c[1])
	}
}

func TestRecord(t *testing.T) {
	src := source(loan+`  tipo: cedula
  numero: 0012.3
  credor: Banco
  devedor: Cliente
  capitalizacao_pactuada: diária
  vencimento_dos_juros: com a parcela
  taxa_anual_informada: 12.60% a.a.
  clausulas: [{assunto: 5ª, texto: Dos juros}]
  fls: {taxa: 23, pagamentos: 40/52}
documento: Memória de cálculo
data: 15/03/2024
tese: Sem capitalização
processo: {vara: 1ª Vara, comarca: Recife, numero: 0000001-78.2020.8.26.0100, classe: Revisional, autora: A, ré: B, documentos: [Contrato, Extrato], diligencias: Visita}
perito: {nome: N, profissao: Contadora, registro: CRC 1, cidade: Olinda, contato: C, parte: autora}
quesitos:
  - {de: juízo, numero: 1.10, pergunta: P, resposta: "R {saldo_final}", tema: Saldo final, cenario: contratual}
textos:
  objeto: O
  conclusão: {texto: T, substituir: sim}
pagamentos: {arquivo: 'C:\Clientes\p.csv'}
`, folder{"C:/Clientes/p.csv": "parcela;valor;data\n1;10,00;10/02/2020\n"})
	src.Name = "/home/perito/caso.yaml"
	c := mustRead(t, src)
	rec := *c.Record
	if len(rec.Inputs) != 2 || rec.Inputs[0].Name != "caso.yaml" || rec.Inputs[1].Name != "p.csv" || len(rec.Inputs[1].SHA256) != 64 {
		t.Errorf("inputs: %v", rec.Inputs)
	}
	rec.Inputs = nil
	wantShown(t, c.Engine.Theses[0].Terms.Kind, "cedula")
	wantShown(t, rec, "{Kind:memoria Date:15/03/2024"+
		" Lawsuit:{Court:1ª Vara District:Recife Number:0000001-78.2020.8.26.0100 Class:Revisional Plaintiff:A Defendant:B Documents:[Contrato Extrato] Diligences:[Visita]}"+
		" Signer:{Name:N Profession:Contadora Register:CRC 1 Place:Olinda Contact:C For:autora} Thesis:sem_capitalizacao"+
		" Contract:{Number:0012.3 Lender:Banco Borrower:Cliente Pages:map[juros:23 pagamentos:40/52] Capitalisation:diaria InterestDue:com_a_parcela"+
		" StatedYearlyRate:12,60% Clauses:[{Subject:5ª Text:Dos juros}]}"+
		" Quesitos:[{From:juízo Number:1.10 Question:P Answer:R {saldo_final} Topic:saldo_final Scenario:contratual Place:place}]"+
		" Texts:[{Section:objeto Body:O Place:place} {Section:conclusao Body:T Replace:true Place:place}]}")
}

func TestOnlyPremisesTakenAreCaveats(t *testing.T) {
	c := mustRead(t, source(loan+"  ces:\napuracao:\n  juros_desde: 10/05/2020\n", nil), "chave-em-branco", "juros-sem-taxa")
	wantShown(t, codes(c.Caveats), "[juros-sem-taxa]")
}
