package wireless

import (
	"nsgo/plugins/wireless/radio"
	"nsgo/sdk"
)

const (
	// The watts that ns-2 takes from a WaveLAN card.
	defaultSendingWatts   = 0.660
	defaultReceivingWatts = 0.395

	firstSleepCheck    = 1.0
	sleepCheckInterval = 10.0
)

// meter charges an interface's use to its node's battery (manual chapter 19).
type meter struct {
	sendingWatts, receivingWatts, idleWatts, sleepingWatts float64
	transitionWatts, transitionSeconds                     float64

	off, asleep bool
	// The battery has paid up to paidUntil, and the radio is in use up to busyUntil.
	paidUntil, busyUntil float64
	sleepCheck           *sdk.Timer
}

func meterCommands() []sdk.Command {
	setting := func(name, args, help string, field func(*Phy) *float64) sdk.Command {
		return sdk.Command{Name: name, Args: args, Help: help, Run: func(phy *Phy, value float64) { *field(phy) = value }}
	}
	return []sdk.Command{
		setting("setTxPower", "watts", "its drain while sending", func(phy *Phy) *float64 { return &phy.sendingWatts }),
		setting("setRxPower", "watts", "its drain while receiving", func(phy *Phy) *float64 { return &phy.receivingWatts }),
		setting("setIdlePower", "watts", "its drain while idle", func(phy *Phy) *float64 { return &phy.idleWatts }),
		setting("setSleepPower", "watts", "its drain while asleep", func(phy *Phy) *float64 { return &phy.sleepingWatts }),
		setting("setTransitionPower", "watts", "its drain while waking or going to sleep", func(phy *Phy) *float64 { return &phy.transitionWatts }),
		setting("setTransitionTime", "seconds", "how long that takes", func(phy *Phy) *float64 { return &phy.transitionSeconds }),
		{Name: "setSleepTime", Args: "seconds", Help: "accepted; only S-MAC reads it", Run: func(*Phy, float64) {}},
		{Name: "NodeOn", Help: "switch the radio on", Run: (*Phy).switchOn},
		{Name: "NodeOff", Help: "switch the radio off, if the node has an energy model", Run: (*Phy).switchOff},
	}
}

func (phy *Phy) startMeter() {
	phy.sendingWatts, phy.receivingWatts = defaultSendingWatts, defaultReceivingWatts
	phy.paidUntil, phy.busyUntil = phy.Now(), phy.Now()
	phy.sleepCheck = phy.NewTimer(phy.checkSleep)
	phy.sleepCheck.Reset(firstSleepCheck)
}

func (phy *Phy) battery() *EnergyModel {
	if phy.node == nil {
		return nil
	}
	return phy.node.energy
}

func (phy *Phy) payIdleUntil(time float64) {
	if battery := phy.battery(); time > phy.paidUntil {
		battery.spend(&battery.spentIdle, time-phy.paidUntil, phy.idleWatts)
		phy.paidUntil = time
	}
}

func (phy *Phy) paySleep() {
	battery := phy.battery()
	battery.spend(&battery.spentAsleep, phy.Now()-phy.paidUntil, phy.sleepingWatts)
	phy.paidUntil = phy.Now()
}

// payForUse charges the part of a frame's time in which the radio is not busy already.
func (phy *Phy) payForUse(account *float64, airtime, watts float64) {
	start, end := max(phy.busyUntil, phy.Now()), max(phy.busyUntil, phy.Now()+airtime)
	phy.payIdleUntil(start)
	phy.battery().spend(account, end-start, watts)
	phy.busyUntil, phy.paidUntil, phy.asleep = end, end, false
}

// payToSend reports whether the frame can be sent.
func (phy *Phy) payToSend(airtime float64) bool {
	if phy.off {
		return false
	}
	if phy.asleep {
		phy.paySleep()
	}
	battery := phy.battery()
	if battery.left <= 0 {
		return false
	}
	phy.payForUse(&battery.spentSending, airtime, phy.sendingWatts)
	if battery.left <= 0 {
		phy.node.logEnergy()
	}
	return true
}

func (phy *Phy) canListen() bool { return !phy.off && !phy.asleep && phy.battery().left > 0 }

func (phy *Phy) payToReceive(airtime float64) {
	phy.payForUse(&phy.battery().spentReceiving, airtime, phy.receivingWatts)
	phy.node.logEnergy()
}

func (phy *Phy) switchOn() {
	phy.off, phy.asleep = false, false
	if phy.battery() != nil {
		phy.paidUntil = max(phy.paidUntil, phy.Now())
	}
}

func (phy *Phy) switchOff() {
	phy.off, phy.asleep = true, true
	if phy.battery() != nil {
		phy.payIdleUntil(phy.Now())
	}
}

// setAsleep does nothing while the radio's present use is paid for in advance, as in ns-2.
func (phy *Phy) setAsleep(asleep bool) {
	battery := phy.battery()
	if battery == nil || asleep == phy.asleep || phy.Now() <= phy.paidUntil {
		return
	}
	battery.spend(&battery.spentChanging, phy.transitionSeconds, phy.transitionWatts)
	if phy.asleep = asleep; asleep {
		phy.payIdleUntil(phy.Now())
	} else {
		phy.paySleep()
	}
	phy.node.logEnergy()
}

// checkSleep makes the radio follow a node that saves power. ns-2 compares the
// node's state with the last that any interface saw, not with this one's.
func (phy *Phy) checkSleep() {
	battery := phy.battery()
	if battery == nil {
		return
	}
	if phy.Now() > phy.paidUntil && !phy.off && phy.asleep {
		phy.paySleep()
		phy.node.logEnergy()
	}
	w := phy.node.world
	if w.sleepChecked && w.lastSeenAsleep != battery.asleep {
		phy.setAsleep(battery.asleep)
	}
	w.sleepChecked, w.lastSeenAsleep = true, battery.asleep
	phy.sleepCheck.Reset(sleepCheckInterval)
}

// Signal takes a MAC's orders to sleep and wake.
func (phy *Phy) Signal(_ sdk.Ref, signal sdk.Signal) sdk.Value {
	if signal.Name == radio.SignalSleep || signal.Name == radio.SignalWake {
		phy.setAsleep(signal.Name == radio.SignalSleep)
	}
	return sdk.Value{}
}

// NoteSending wakes a node that saves power.
func (phy *Phy) NoteSending() {
	if battery := phy.battery(); battery != nil && battery.asleep {
		battery.setAsleep(false)
		battery.joinRoute()
	}
}

// NoteNeighbour counts a neighbour of a node that may save power.
func (phy *Phy) NoteNeighbour(address int) {
	if battery := phy.battery(); battery != nil {
		battery.neighbours[address] = battery.neighbourLifetime
	}
}
