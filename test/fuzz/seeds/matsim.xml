<network>
<nodes><node id="a" x="0" y="0"/><node id="b" x="2" y="0"/></nodes>
<links>
<link id="1" from="a" to="b" capacity="600" modes="car">
<attributes><attribute name="disallowedNextLinks">{"car":[["2"]]}</attribute></attributes></link>
<link id="2" from="b" to="a" capacity="300"/>
</links>
</network>
