// Package fault holds the errors and notices that every other package reports.
package fault

import (
	"fmt"
	"strconv"
	"strings"
)

// Code is the kind of an Error. Programs may rely on it; the message is for people.
type Code string

// The kinds of failure.
const (
	Input      Code = "input"      // the graph or a file is wrong
	Option     Code = "option"     // an option is unknown, out of range or at odds with another
	Infeasible Code = "infeasible" // no partition meets the constraints
	Limit      Code = "limit"      // the input is past a stated limit
	Crash      Code = "crash"      // a defect, or no memory left
)

// NodesMark stands in a Message where the names of the error's Nodes belong.
const NodesMark = "{nodes}"

// Error is a failure whose message names the cause and what to do.
type Error struct {
	Code    Code
	Message string
	// Nodes are indices, so that a caller who kept the ids to itself can still name them.
	Nodes []int32
	ids   []string
}

// New formats an Error.
func New(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// About sets the nodes that replace NodesMark. With nil ids they are named by index.
func (e *Error) About(ids []string, nodes ...int32) *Error {
	e.ids, e.Nodes = ids, nodes
	return e
}

func (e *Error) Error() string {
	if len(e.Nodes) == 0 {
		return e.Message
	}
	names := make([]string, len(e.Nodes))
	for i, node := range e.Nodes {
		name := strconv.Itoa(int(node))
		if e.ids != nil {
			name = e.ids[node]
		}
		names[i] = strconv.Quote(name)
	}
	return strings.Replace(e.Message, NodesMark, strings.Join(names, ", "), 1)
}

// Notice reports a guess, a conversion or something left out.
type Notice struct {
	Code    string `js:"code"`
	Message string `js:"message"`
}

// Noticef formats a Notice. Its code is in kebab-case and never changes.
func Noticef(code, format string, args ...any) Notice {
	return Notice{Code: code, Message: fmt.Sprintf(format, args...)}
}

// Count is "1 node" or "2 nodes".
func Count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return strconv.Itoa(n) + " " + thing + "s"
}
