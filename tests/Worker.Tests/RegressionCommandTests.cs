using System.Text.Json.Nodes;

namespace Simpang.Worker.Tests;

public sealed class RegressionCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Regress_on_the_exported_table_repeats_the_fit()
    {
        var run = SimpangCommand.Run(
            "fit", Passages(), "--site", Site(), "--bin", "5", "--select", "none", "--json", "--table", scratch.File("bins.csv"), "--plots", scratch.File("plots")).Succeeded();
        var again = SimpangCommand.Run("regress", scratch.File("bins.csv"), "--y", "T_ab_MC", "--x", "Q_bc_MC", "--json").Succeeded();

        var fitted = JsonNode.Parse(run.Output)["models"][6];
        Assert.Equal(("T_ab_MC", 24, "intercept"), ((string)fitted["response"], (int)fitted["n"], (string)fitted["terms"][0]["name"]));
        Assert.Equal(0.002, (double)fitted["terms"][1]["estimate"], 0.0002);
        Assert.Equal(fitted["terms"].ToJsonString(), JsonNode.Parse(again.Output)["terms"].ToJsonString());
        Assert.True(File.Exists(scratch.File("plots/T_ab_MC-residuals.png")));
        Assert.All(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries), line => Assert.StartsWith("Warning: ", line, StringComparison.Ordinal));
    }

    [Fact]
    public void The_summary_beside_the_passages_says_what_was_filmed()
    {
        scratch.Write("summary.json", """{"format": 1, "usable": [{"start_s": 0, "end_s": 12.5}]}""");

        var run = SimpangCommand.Run("fit", Passages(), "--site", Site()).Succeeded();

        Assert.Contains("No model is fitted", run.Output, StringComparison.Ordinal);
        Assert.Contains("Too few bins to fit anything: 13 s of recording", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_output_never_replaces_an_input() =>
        SimpangCommand.Run("fit", Passages(), "--site", Site(), "--table", Passages()).Refused("a name of its own");

    [Fact]
    public void A_table_that_cannot_be_fitted_is_refused_with_the_cause() =>
        SimpangCommand.Run("regress", scratch.Write("t.csv", "y,x\n1,2\n2,3\n"), "--y", "y", "--x", "x").Refused("t.csv", "Too few observations");

    private string Site() => scratch.Write("site.json", """
        {"arms": [{"id": "S", "road": "minor", "bearing": 180, "width_m": 3}, {"id": "W", "road": "major", "bearing": 270, "width_m": 3.5},
                  {"id": "E", "road": "major", "bearing": 90, "width_m": 3.5}],
         "population": 1600000, "environment": "commercial", "side_friction": "medium"}
        """);

    /// <summary>Two hours in which every vehicle loses 1 + 0.002 Q_bc_MC seconds.</summary>
    private string Passages()
    {
        var random = new Random(1);
        return scratch.Write("passages.csv", "entry_s,from,to,class,speed_kmh,delay_s\n" + string.Concat(Enumerable.Range(0, 24).SelectMany(bin =>
        {
            var counts = "W,E W,S E,W E,S S,W S,E".Split(' ').SelectMany(path => new[] { ($"{path},MC", random.Next(20, 60)), ($"{path},LV", random.Next(1, 5)) }).ToList();
            return counts.SelectMany(count => Enumerable.Range(0, count.Item2).Select(_ => FormattableString.Invariant(
                $"{300 * (bin + random.NextDouble())},{count.Item1},{random.Next(15, 25)},{0.9 + (0.002 * 12 * counts[0].Item2) + (0.2 * random.NextDouble())}\n")));
        })));
    }
}
