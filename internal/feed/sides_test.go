package feed_test

import (
	"testing"

	"rulecheck/internal/testkit"
)

func TestACallAndAPutOnOneRow(t *testing.T) {
	want := []string{"5N 2024-07 C 0.20 0.11", "5N 2024-07 P 0.20 0.01", "5N 2024-07 C 0.21 0.10"}
	for name, f := range map[string]file{
		"prefixes":      csv("Product,Month,Call Settle,Strike,Put Settle", "5N,N24,0.11,0.20,0.01", "5N,N24,0.10,0.21,"),
		"suffixes":      csv("product,month,strike,price_call,price_put", "5N,N24,0.20,0.11,0.01", "5N,N24,0.21,0.10,"),
		"letters":       csv("product,month,strike,P_PRICE,C_PRICE", "5N,N24,0.20,0.01,0.11", "5N,N24,0.21,,0.10"),
		"camel case":    csv("product,month,strike,callPrice,putPrice", "5N,N24,0.20,0.11,0.01", "5N,N24,0.21,0.10,"),
		"bare":          csv("product,month,Calls,strike,Puts", "5N,N24,0.11,0.20,0.01", "5N,N24,0.10,0.21,").with("call_columns: {price: Calls}\nput_columns: {price: Puts}"),
		"repeated":      csv("product,month,Vol,Settle,Strike,Settle,Vol", "5N,N24,1,0.11,0.20,0.01,", "5N,N24,,0.10,0.21,,"),
		"by pandas":     csv("product,month,Settle,Strike,Settle.1", "5N,N24,0.11,0.20,0.01", "5N,N24,0.10,0.21,"),
		"merged frames": csv("product,month,Settle_x,Strike,Settle_y", "5N,N24,0.11,0.20,0.01", "5N,N24,0.10,0.21,"),
		"in brackets":   csv("[PRODUCT], [MONTH], [C_PRICE], [STRIKE], [P_PRICE]", "5N, N24, 0.11, 0.20, 0.01", "5N, N24, 0.10, 0.21,"),
		"one letter":    csv("product,month,strike,pPrice,cPrice", "5N,N24,0.20,0.01,0.11", "5N,N24,0.21,,0.10"),
		"under a band":  csv(",,Puts,,Calls", "product,month,Settle,Strike,Settle", "5N,N24,0.01,0.20,0.11", "5N,N24,,0.21,0.10"),
		"two blocks":    csv("product,month,Type,Strike,Settle,Type,Strike,Settle", "5N,N24,Call,0.20,0.11,Put,0.20,0.01", "5N,N24,Call,0.21,0.10,,,"),
		"symbols alone": csv("Call Symbol,Call Settle,Put Symbol,Put Settle", "5NN24 C0.20,0.11,5NN24 P0.20,0.01", "5NN24 C0.21,0.10,-,-"),
		"by a profile":  csv("product,month,A,strike,B", "5N,N24,0.11,0.20,0.01", "5N,N24,0.10,0.21,").with("call_columns: {price: A}\nput_columns: {price: B}"),
		"a block twice": csv("product,month,Strike,Settle,Vol,Settle,Vol", "5N,N24,0.20,0.11,1,0.01,1", "5N,N24,0.21,0.10,1,,"),
		"objects with their own terms": csv(`{"product":"5N","month":"N24","pairs":[{"Call":{"optionType":"CALL","strikePrice":0.20,"price":0.11},"Put":{"optionType":"PUT","strikePrice":0.20,"price":0.01}},`,
			`{"Call":{"optionType":"CALL","strikePrice":0.21,"price":0.10}}]}`),
		"objects within another": csv(`{"product":"5N","month":"N24","pairs":[{"strike":0.20,"quotes":{"call":{"putCall":"C","price":0.11},"put":{"putCall":"P","price":0.01}}},`,
			`{"strike":0.21,"quotes":{"call":{"putCall":"C","price":0.10}}}]}`),
		"JSON": csv(`{"product":"5N","month":"N24","strikes":[{"strike":0.20,"call":{"price":0.11},"put":{"price":0.01}},`,
			`{"strike":0.21,"call":{"price":0.10},"put":null}]}`),
	} {
		t.Run(name, func(t *testing.T) { testkit.Equal(t, 2, f.gives(t, want...).sourceRows) })
	}
}

func TestSidesThatSayLittle(t *testing.T) {
	const header = "product,month,Call Settle,Strike,Put Settle"
	r := csv(header, "5N,N24,-,0.20,N/A", "5N,N24,,0.21,", "XX,N24,1,2,3", "NX,N24,,,", "Total rows: 4").gives(t,
		"5N 2024-07 C 0.20", "5N 2024-07 P 0.20", "5N 2024-07 C 0.21", "5N 2024-07 P 0.21")
	testkit.Equal(t, []int{4, 4}, []int{r.sourceRows, r.totals[0].Counts[0]})

	r = csv(header, "5N,N24,0.11,0.20,x", "5N,N24,0.11,,0.01").read(t)
	testkit.Equal(t, []any{[]string{`price "x" is not a number`, "strike is blank"}, 2}, []any{r.rejects, r.sourceRows})

	csv("Settle,Symbol,Strike,Symbol,Settle", "0.01,5NN24 P0.20,0.20,5NN24 C0.20,0.11").gives(t, "5N 2024-07 P 0.20 0.01", "5N 2024-07 C 0.20 0.11")
	swapped := csv("Call Symbol,Strike,Put Symbol", "5NN24 P0.20,0.20,5NN24 C0.20").read(t)
	testkit.Contains(t, swapped.rejects[0], "contradiction", "the side P")
}

func TestARowOfOneOptionMayMentionBothSides(t *testing.T) {
	csv("product,month,type,strike,call_oi,put_oi", "5N,N24,C,0.20,5,7").gives(t, "5N 2024-07 C 0.20")
	csv("symbol,strike,call_oi,put_oi", "5NN24 P0.20,0.20,5,7").gives(t, "5N 2024-07 P 0.20")
	csv("product,month,call_volume,put_volume", "5N,N24,5,7").gives(t, "5N 2024-07")
}

func TestASideOfBlanksIsNotListed(t *testing.T) {
	want := []string{"5N 2024-07 C 0.20", "5N 2024-07 P 0.20", "5N 2024-07 C 0.21"}
	for _, blank := range []string{"NaN", "null", "NULL", "N/A", "--", " ", "false"} {
		csv("product,month,Call Last,Strike,Put Last", "5N,N24,1,0.20,0", "5N,N24,1,0.21,"+blank).gives(t, want...)
	}
	chain := func(there, second string) file {
		return csv(`{"product":"5N","month":"N24","strikes":[{"strike":0.20,"call":` + there + `,"put":` + there + `},{"strike":0.21,` + second + `}]}`)
	}
	for _, blank := range []string{"{}", "false", "null", `"NaN"`} {
		chain(`{"bid":1}`, `"call":{"bid":1},"put":`+blank).gives(t, want...)
	}
	unquoted := chain(`{"bid":1}`, `"call":{"bid":1},"put":{"bid":null}`).gives(t, append(want, "5N 2024-07 P 0.21")...)
	testkit.Contains(t, unquoted.notes(), `columns not read: "call.bid", "put.bid"`)
	chain("true", `"call":true,"put":false`).gives(t, want...)
	testkit.Equal(t, []string{"the strike has neither a call nor a put"}, chain("true", `"call":false,"put":false`).read(t).rejects)
}
