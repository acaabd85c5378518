package owed

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"rulecheck/internal/check/book"
	"rulecheck/internal/stamp"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Parse reads what the settings say is owed. The time gives today's date.
func Parse(s reports.Settings, rules *reference.Rulebook, now time.Time) (d Delivery, err error) {
	const mostMonths = 240
	d.Months = s.Months
	if d.Months < 0 || d.Months > mostMonths {
		return d, fmt.Errorf("--months: %d is not a count of months; give one from 1 to %d", s.Months, mostMonths)
	}
	for _, name := range s.Products {
		p, err := rules.Product(strings.TrimSpace(name))
		if err != nil {
			return d, fmt.Errorf("--products: %w", err)
		}
		if p.IsWeekly() {
			return d, fmt.Errorf("--products: %s is one code of a family of weeklies, and is not listed on every day; name the family, %s", p.Code, p.Family().Code)
		}
		if !slices.Contains(d.Products, p) {
			d.Products = append(d.Products, p)
		}
	}
	for _, name := range s.Columns {
		var c book.Column
		if err := c.UnmarshalText([]byte(strings.ToLower(strings.TrimSpace(name)))); err != nil {
			return d, fmt.Errorf("--columns: %w", err)
		}
		d.Columns |= 1 << c
	}
	for _, text := range s.Contracts {
		c, err := parseContracts(strings.TrimSpace(text), rules)
		if err != nil {
			return d, fmt.Errorf("--contracts: %w", err)
		}
		d.Contracts = append(d.Contracts, c)
	}
	if s.Period != "" {
		if d.From, d.To, err = ParsePeriod(s.Period, rules.Calendar(), now); err != nil {
			return d, fmt.Errorf("--period: %w", err)
		}
	}
	return d, nil
}

// parseSpan reads one thing, or FROM..TO.
func parseSpan[T cmp.Ordered](text string, parse func(string) (T, error)) (from, to T, err error) {
	first, last, isSpan := strings.Cut(text, "..")
	if !isSpan {
		last = first
	}
	if from, err = parse(strings.TrimSpace(first)); err == nil {
		to, err = parse(strings.TrimSpace(last))
	}
	if err == nil && to < from {
		err = fmt.Errorf("%q ends before it starts; put the earlier one first", text)
	}
	return from, to, err
}

func parseContracts(text string, rules *reference.Rulebook) (c Contracts, err error) {
	name, months, ok := strings.Cut(text, ":")
	if !ok {
		return c, fmt.Errorf("%q names no product; write it like 5M:2011-06..2011-08", text)
	}
	if c.Product, err = rules.Product(name); err != nil {
		return c, err
	}
	if weeklies := c.Product.Weeklies(); weeklies != nil {
		return c, fmt.Errorf("%s is a family of weeklies, which has no months of its own; put it under --products, or name one of its codes, such as %s", c.Product.Code, weeklies[0].Code)
	}
	c.From, c.To, err = parseSpan(months, reference.ParseContractMonth)
	return c, err
}

// ParsePeriod reads a value of --period. It takes today, on a closed day, for the latest business day, since
// that day's file is then the newest there can be.
func ParsePeriod(text string, calendar reference.Calendar, now time.Time) (from, to reference.Date, err error) {
	from, to, err = parseSpan(text, func(word string) (reference.Date, error) {
		tomorrows, relative := map[string]reference.Date{"today": 1, "yesterday": 0}[strings.ToLower(word)]
		if !relative {
			day, err := reference.ParseDate(word)
			if err != nil {
				err = fmt.Errorf("%w, or as FROM..TO, today or yesterday", err)
			}
			return day, err
		}
		today, err := stamp.DateInNewYork(now)
		if err != nil {
			return 0, err
		}
		return calendar.Previous(today + tomorrows), nil
	})
	if err == nil && calendar.Next(from-1) > to {
		err = fmt.Errorf("%s has no business day, so nothing would be owed: %s is %s. Name a day when the exchange is open", text, from, calendar.Closure(from))
	}
	return from, to, err
}
