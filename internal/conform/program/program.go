// Package program is the listing engine that is another process, spoken to over
// the protocol in docs/reference/conformance.md.
package program

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"rulecheck/internal/feed/cell"
	"rulecheck/steps"
)

const (
	protocolVersion = 1
	// maxBreakdowns bounds the restarts, so that a program that always hangs
	// does not cost a timeout for every scenario.
	maxBreakdowns = 3
)

// Program is the Engine that is another process. It is not safe for concurrent use.
type Program struct {
	Name string // as the program gave it

	command    string
	timeout    time.Duration
	process    *process
	supports   []string
	lastID     int
	breakdowns int
}

// Start runs a shell command and greets it. The caller closes the Program.
func Start(ctx context.Context, command string, timeout time.Duration) (*Program, error) {
	p := &Program{command: command, timeout: timeout}
	if err := p.start(ctx); err != nil {
		return nil, fmt.Errorf("%s did not answer the greeting: %w; docs/reference/conformance.md has the protocol", cell.Quote(command), err)
	}
	return p, nil
}

// Close ends the process and any that it started.
func (p *Program) Close() {
	if p.process != nil {
		p.process.stop()
		p.process = nil
	}
}

func (p *Program) start(ctx context.Context) (err error) {
	if p.process, err = startProcess(p.command); err != nil {
		return err
	}
	var hello struct {
		Protocol int      `json:"protocol"`
		Name     string   `json:"name"`
		Supports []string `json:"supports"`
	}
	raw, err := p.exchange(ctx, request{Protocol: protocolVersion, Question: steps.Question{Ask: "hello"}})
	if err == nil && (json.Unmarshal(raw, &hello) != nil || hello.Protocol != protocolVersion) {
		err = fmt.Errorf("it answered %s, which is not an object with protocol %d", cell.Quote(string(raw)), protocolVersion)
	}
	if err != nil {
		p.Close()
	}
	p.Name, p.supports = hello.Name, hello.Supports
	return err
}

type request struct {
	ID       int `json:"id"`
	Protocol int `json:"protocol,omitempty"`
	steps.Question
}

// breakdownError is a fault after which the conversation cannot go on.
type breakdownError struct{ error }

func (p *Program) exchange(ctx context.Context, r request) (json.RawMessage, error) {
	p.lastID++
	r.ID = p.lastID
	line, err := json.Marshal(r)
	if err != nil {
		return nil, err
	}
	if line, err = p.process.roundTrip(ctx, line, p.timeout); err != nil {
		return nil, breakdownError{err}
	}
	var reply struct {
		ID          int             `json:"id"`
		Answer      json.RawMessage `json:"answer"`
		Unsupported *string         `json:"unsupported"`
		Error       *string         `json:"error"`
	}
	switch {
	case json.Unmarshal(line, &reply) != nil:
		return nil, breakdownError{fmt.Errorf("it wrote %s, which is not a JSON reply", cell.Quote(string(line)))}
	case reply.ID != r.ID:
		return nil, breakdownError{fmt.Errorf("it replied with id %d to question %d", reply.ID, r.ID)}
	case reply.Unsupported != nil:
		return nil, &steps.UnsupportedError{Reason: "the program declined: " + cell.Quote(*reply.Unsupported)}
	case reply.Error != nil:
		return nil, fmt.Errorf("the program reported an error: %s", cell.Quote(*reply.Error))
	case reply.Answer == nil || string(reply.Answer) == "null":
		return nil, fmt.Errorf("it wrote %s, which has no answer", cell.Quote(string(line)))
	}
	return reply.Answer, nil
}

// Ask implements steps.Engine. A program that breaks down is started afresh for the
// next question.
func (p *Program) Ask(ctx context.Context, q steps.Question) (steps.Answer, error) {
	if p.breakdowns >= maxBreakdowns {
		return steps.Answer{}, &steps.UnsupportedError{Reason: fmt.Sprintf("not asked, since the program had broken down %d times", maxBreakdowns)}
	}
	if p.process == nil {
		if err := p.start(ctx); err != nil {
			p.breakdowns = maxBreakdowns
			return steps.Answer{}, fmt.Errorf("the program could not be restarted: %w", err)
		}
	}
	for _, need := range needsOf(q) {
		if p.supports != nil && !slices.Contains(p.supports, need) {
			return steps.Answer{}, &steps.UnsupportedError{Reason: "the program does not support " + need}
		}
	}
	raw, err := p.exchange(ctx, request{Question: q})
	if _, broken := errors.AsType[breakdownError](err); broken {
		p.breakdowns++
		p.Close()
		return steps.Answer{}, fmt.Errorf("the program broke down on %s: %w", q.Ask, err)
	} else if err != nil {
		return steps.Answer{}, err
	}
	return decodeAnswer(q.Ask, raw)
}

// needsOf lists what a program must support to be asked a question.
func needsOf(q steps.Question) []string {
	needs := []string{string(q.Ask)}
	if q.Resolutions != nil {
		needs = append(needs, "resolutions")
	}
	if q.Holidays != nil || q.BusinessDays != nil {
		needs = append(needs, "calendar")
	}
	return needs
}

// text is a JSON string, or a number with its digits as written.
type text string

func (t *text) UnmarshalJSON(raw []byte) error {
	if bytes.ContainsAny(raw[:1], "-0123456789") {
		*t = text(raw)
		return nil
	}
	return json.Unmarshal(raw, (*string)(t))
}

func decodeAnswer(ask steps.Ask, raw json.RawMessage) (a steps.Answer, err error) {
	wanted := "true or false"
	switch ask {
	case steps.BusinessDay, steps.IsOpen, steps.PriceValid, steps.MayExercise, steps.MonthListed:
		err = json.Unmarshal(raw, &a.Yes)
	case steps.Ladder:
		var sides struct{ Calls, Puts []text }
		if wanted, err = "an object with calls and puts", json.Unmarshal(raw, &sides); sides.Calls == nil || sides.Puts == nil {
			err = errors.ErrUnsupported
		}
		for _, strike := range sides.Calls {
			a.Calls = append(a.Calls, string(strike))
		}
		for _, strike := range sides.Puts {
			a.Puts = append(a.Puts, string(strike))
		}
	default:
		wanted, err = "a string", json.Unmarshal(raw, (*text)(&a.Text))
	}
	if err != nil {
		return a, fmt.Errorf("the program answered %s with %s, which is not %s", ask, cell.Quote(string(raw)), wanted)
	}
	return a, nil
}
