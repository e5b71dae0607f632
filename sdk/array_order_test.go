package sdk_test

import (
	"fmt"
	"slices"
	"testing"

	"nsgo/internal/tcl"
	"nsgo/sdk"
)

func TestArrayOrderIsTheInterpreters(t *testing.T) {
	var keys []string
	for i := range 60 { // the table grows twice
		keys = append(keys, fmt.Sprint("_o", 7*i))
		if got, want := sdk.ArrayOrder(keys), tcl.HashOrder(keys); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
