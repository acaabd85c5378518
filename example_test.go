package rulecheck_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"rulecheck"
)

func ExampleCheck() {
	report, err := rulecheck.Check(context.Background(), rulecheck.Options{
		Feeds: []string{"fixtures/faulty/902A.01-expiry-ignores-holiday.csv"},
	})
	if err != nil {
		log.Fatal(err) // The feed could not be checked.
	}
	fmt.Println(report.Verdict)
	for _, f := range report.Findings {
		fmt.Println(f.Clause, f.Code, f.Message)
	}
	// Output:
	// fail
	// 902A.01 expiry-wrong listed 2011-05-30, should be 2011-05-27
}

// A feed need not be a file. This made-up one gives the right expiry for crude oil,
// but lacks one of the two months that the vendor owes.
func ExampleCheck_reader() {
	const feed = `trade_date,product,contract_month,expiry
2026-12-01,LO,2027-01,2026-12-16
`
	report, err := rulecheck.Check(context.Background(), rulecheck.Options{
		Feeds:    []string{"-"},
		Stdin:    strings.NewReader(feed),
		Chapters: []string{"LO"},
		Products: []string{"LO"},
		Months:   2,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range report.Findings {
		fmt.Println(f.Code, f.Product, f.ContractMonth)
	}
	// Output: month-missing LO 2027-02
}
