using System.Diagnostics;

namespace Simpang.Tests;

/// <summary>What a real process did.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    public static Run Of(string program, params string[] arguments) => Of(new ProcessStartInfo(program, arguments));

    public static Run Of(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{start.FileName} hangs.");
        }

        return new Run(process.ExitCode, output.Result, error.Result);
    }

    public Run Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit {ExitCode}: {Error}{Output}");
        return this;
    }
}
