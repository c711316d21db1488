using Simpang.Analysis.Counts;
using Simpang.Analysis.Sites;

namespace Simpang.Analysis.Tests;

public class TurnsTests
{
    [Theory]
    [InlineData(0, 90, "Left")]
    [InlineData(0, 270, "Right")]
    [InlineData(350, 190, "Straight")]
    [InlineData(180, 270, "Left")]
    [InlineData(0, 360, "UTurn")]
    public void A_turn_follows_from_two_bearings(double from, double to, string turn) => Assert.Equal(turn, Turns.Between(from, to).ToString());

    [Theory]
    [InlineData(new double[] { 0, 140, 190, 280 }, "UTurn Left Straight Right")]
    [InlineData(new double[] { 0, 150, 185 }, "UTurn Left Straight")]
    [InlineData(new double[] { 0, 120, 240 }, "UTurn Left Right")]
    public void No_two_exits_of_a_skewed_junction_share_a_name(double[] bearings, string turns)
    {
        var site = new Site { Arms = [.. bearings.Select((bearing, i) => new Arm { Id = $"{i}", Bearing = bearing })] };

        Assert.Equal(turns, string.Join(' ', site.Arms.Select(arm => site.TurnOf(new Movement("0", arm.Id)))));
    }
}
