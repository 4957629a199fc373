VAR coins = 3

Evening. The bridge is [shake]out[/shake], if that is where you were going. # Mira
-> ferry

=== ferry ===
So it is my ferry or a [wave]long, cold swim[/wave]. # Mira
* [What does it cost?]
    Two coins.[pause=500] Three, if you sing. # Mira
    -> ferry
* [What broke the bridge?]
    Nobody saw. It stood for three hundred years, through floods and sieges and my uncle's cart, and on Tuesday morning it was simply gone. They found one stone in a field, still [color=\#ffb066]warm[/color]. # Mira
    -> ferry
+ {coins >= 2} [Take the ferry]
    ~ coins -= 2
    Mind the [rainbow]eels[/rainbow]. # Mira
    [fade]The far bank comes out of the mist. You have {coins} coin left.[/fade]
    -> END
