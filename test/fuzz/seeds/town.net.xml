<net>
<location netOffset="-1,-2" projParameter="!"/>
<edge id="ab" from="a" to="b" name="Mill Lane" shape="0,0 1,1"><lane length="2" disallow="tram"/></edge>
<edge id="bc" from="b" to="c"><lane length="3" allow="passenger"/></edge>
<edge id="ba" from="b" to="a"><lane length="2" allow="bicycle"/></edge>
<junction id="a" x="0" y="0"/><junction id="b" x="2" y="0"/><junction id="c" x="5" y="0"/>
<connection from="ab" to="bc" fromLane="0" toLane="0"/>
</net>
