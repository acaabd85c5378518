package main

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"rulecheck/internal/testkit"
)

func TestAnyOptionLostFromARealListingOfTodayIsNamed(t *testing.T) {
	whole := spanListing(t)
	yesterday := writeSpan(t, "2026-07-09", whole)
	config := drafted(t, yesterday, "--chapter", "LO")
	for i := range whole { // The futures move overnight.
		whole[i].money = whole[i].money.Add(decimal.New(1, -2))
	}
	gate := func(options []spanOption) []string {
		return []string{"check", writeSpan(t, "2026-07-10", options), "--config", config, "--previous", yesterday}
	}
	code, r := reportOf(t, gate(whole)...)
	testkit.Equal(t, []any{exitConforms, map[string]int{}}, []any{code, r.Counts})

	random := rand.New(rand.NewPCG(3, 0))
	for _, i := range []int{0, len(whole) - 1, random.IntN(len(whole)), random.IntN(len(whole)), random.IntN(len(whole))} {
		code, r := reportOf(t, gate(slices.Delete(slices.Clone(whole), i, i+1))...)
		var lost []string
		for _, f := range r.Findings {
			if f.Code == "option-lost" {
				lost = append(lost, f.ContractMonth, f.PutCall, f.Strike)
			}
		}
		testkit.Equal(t, []any{exitFindings, []string{whole[i].month, whole[i].side, whole[i].strike.StringFixed(2)}}, []any{code, lost})
	}
}
