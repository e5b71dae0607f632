// Package tcp provides TCP senders and sinks (manual chapter 35; RFC 5681).
//
// In one-way TCP a [Sender] numbers whole segments from 0, and a [Sink] answers
// with the number of the last one that it has in order. No data flows back.
//
// A sender is made of three parts:
//
//   - [Connection] is the state that any TCP has: sequence numbers, windows,
//     the [RoundTrip] estimator, ECN, counters and tracing.
//   - A [CongestionControl] says how fast the window grows and how far it falls.
//   - A [LossRecovery] reads the ACKs, finds losses and chooses what to send:
//     [Tahoe], [Reno], [NewReno], [Sack], [Fack] or [Vegas].
//
// To add a variant, embed one of those senders in a struct and give the struct
// the methods that differ. examples/dctcp does so from another module.
package tcp
